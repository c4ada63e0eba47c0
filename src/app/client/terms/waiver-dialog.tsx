import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import type { Failure } from '../../terms/waivers.js';
import { FormDialog } from '../shared/form.js';
import { useLoaded } from '../shared/hooks.js';
import { Tick } from '../shared/inputs.js';
import { post } from '../shared/requests.js';
import { termsApi } from './addresses.js';

export interface LotDialogProps {
  folder: string;
  /** Called once lot.yaml has changed. */
  onSaved: () => unknown;
  onClose: () => void;
}

const toggled = (list: readonly string[], item: string, isOn: boolean): string[] =>
  isOn ? [...list, item] : list.filter((one) => one !== item);

/** Records who accepts which of a lot's failures, and why. */
export function WaiverDialog({ folder, check, onSaved, onClose }: LotDialogProps & { check?: string }): VNode {
  const { value: failures, error } = useLoaded<Failure[]>(`${termsApi(folder)}/failures`);
  const [ticked, setTicked] = useState(check ? [check] : undefined);
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const checks = ticked ?? (failures?.length === 1 ? [failures[0]!.id] : []);
  const failed = [...new Set(failures?.flatMap(({ id, serials }) => (checks.includes(id) ? serials : [])))];
  const save = async ({ by, reason }: Record<string, string>): Promise<void> => {
    const units = failed.filter((serial) => !leftOut.includes(serial));
    await post(`${termsApi(folder)}/add-waiver`, { by, reason, checks, units });
    await onSaved();
  };
  return (
    <FormDialog title={t('Add a waiver')} action={t('Add the waiver')} onSubmit={save} onClose={onClose}>
      <link rel="stylesheet" href="/assets/lot-form.css" />
      <p class="quiet">
        {t(
          'A waiver changes no verdict. The report lists it, and says what the verdict would be without those failures.',
        )}
      </p>
      <Note status="fail">{error}</Note>
      {!failures && !error && <p role="status">{t('Loading…')}</p>}
      {failures?.length === 0 && <Note status="info">{t('This lot has no failure that needs a waiver.')}</Note>}
      <fieldset class="choices" hidden={!failures?.length}>
        <legend>{t('Failed checks')}</legend>
        {failures?.map(({ id, title, serials }) => (
          <Tick
            label={plural(serials.length, '{title} ({count} unit)', '{title} ({count} units)', { title })}
            value={checks.includes(id)}
            onValue={(isOn) => setTicked(toggled(checks, id, isOn))}
          />
        ))}
      </fieldset>
      <fieldset class="choices ticks" hidden={failed.length === 0}>
        <legend>{t('On these units')}</legend>
        {failed.map((serial) => (
          <Tick
            label={serial}
            value={!leftOut.includes(serial)}
            onValue={(isOn) => setLeftOut(toggled(leftOut, serial, !isOn))}
          />
        ))}
      </fieldset>
      <Field label={t('Approved by')}>
        <input name="by" required maxLength={100} />
      </Field>
      <Field label={t('Reason')}>
        <textarea name="reason" required rows={2} maxLength={2000} />
      </Field>
    </FormDialog>
  );
}
