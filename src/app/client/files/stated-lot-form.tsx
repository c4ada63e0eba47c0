import type { ComponentChildren, VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import type { DropView, StatedLot } from '../../files/new-lot/drop-view.js';
import type { Overrides } from '../../files/new-lot/stated-lot.js';
import { textsOf } from '../shared/form.js';
import { useTask } from '../shared/hooks.js';

interface StatedLotFormProps {
  view: DropView;
  stated: StatedLot;
  onSubmit: (overrides: Overrides) => Promise<unknown>;
  children: ComponentChildren;
}

/** For a dropped lot.yaml that cannot be used as it is: its number is taken, or its panel is not here. */
export function StatedLotForm({ view, stated, onSubmit, children }: StatedLotFormProps): VNode {
  const { file, lot, profile, problem } = stated;
  const { run, isBusy, error } = useTask();
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const texts = textsOf(event.target as HTMLFormElement);
    run(() => onSubmit({ lot: texts.lot, profile: texts.profile || undefined }));
  };
  return (
    <form class="card stack" autocomplete="off" aria-busy={isBusy} onSubmit={submit}>
      <p>{t('{file} holds the details of this lot.', { file })}</p>
      {lot !== undefined && (
        <div class="fields">
          <Field label={t('Lot number')}>
            <input name="lot" required defaultValue={lot} />
          </Field>
          <Field label={t('Panel')}>
            <select name="profile">
              <option value="">{t('As stated: {profile}', { profile: profile! })}</option>
              {view.panels.map((panel) => (
                <option value={panel.profile}>{panel.name}</option>
              ))}
            </select>
          </Field>
        </div>
      )}
      <Note status="fail">{error ?? (!view.existing && problem)}</Note>
      <div class="buttons">
        {lot !== undefined && <button class="primary">{t('Start the lot')}</button>}
        {children}
      </div>
    </form>
  );
}
