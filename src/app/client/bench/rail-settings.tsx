import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { RailForm } from '../../bench/form.js';
import { NumberField, TextField } from '../shared/inputs.js';
import { UsbChoice } from './usb-choice.js';

interface RailSettingsProps {
  rail: RailForm;
  change: (changes: Partial<RailForm>) => void;
  /** The range that the meter was on when it was last tried. */
  range: string;
}

export function RailSettings({ rail, change, range }: RailSettingsProps): VNode {
  const { accuracy = [] } = rail;
  const next = { range: accuracy.some((stated) => stated.range === range) ? '' : range };
  return (
    <>
      <UsbChoice chosen={rail} change={change} />
      <fieldset class="stack">
        <legend>{t("Accuracy, from the meter's manual. Name each range as a try shows it.")}</legend>
        {accuracy.map((stated, index) => {
          const set = (changes: Partial<typeof stated>): void =>
            change({ accuracy: accuracy.with(index, { ...stated, ...changes }) });
          return (
            <div class="accuracy">
              <TextField label={t('Range')} value={stated.range} onValue={(text) => set({ range: text })} />
              <NumberField
                label="± %"
                step="any"
                max={100}
                value={stated.percent}
                onValue={(percent) => set({ percent })}
              />
              <NumberField label={t('+ counts')} value={stated.counts} onValue={(counts) => set({ counts })} />
              <button
                type="button"
                aria-label={t('Remove')}
                onClick={() => change({ accuracy: accuracy.toSpliced(index, 1) })}
              >
                ✕
              </button>
            </div>
          );
        })}
        <div class="buttons">
          <button type="button" class="small" onClick={() => change({ accuracy: [...accuracy, next] })}>
            {t('Add a range')}
          </button>
        </div>
      </fieldset>
    </>
  );
}
