import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { DateField, TextField } from './inputs.js';

export interface ListedInstrument {
  name: string;
  use?: string;
  serial?: string;
  calibration_due?: string;
}

export const isOverdue = ({ calibration_due: due }: Partial<ListedInstrument>, day: string): boolean =>
  due ? due.slice(0, 10) < day.slice(0, 10) : false;

interface CalibrationProps {
  instrument: Partial<ListedInstrument>;
  /** The day by which calibration is judged. */
  day: string;
  change: (changes: Partial<ListedInstrument>) => void;
}

export function CalibrationFields({ instrument, day, change }: CalibrationProps): VNode {
  return (
    <>
      <TextField label={t('Serial number')} value={instrument.serial} onValue={(serial) => change({ serial })} />
      <div class="due">
        <DateField
          label={t('Calibration due')}
          value={instrument.calibration_due}
          onValue={(due) => change({ calibration_due: due })}
        />
        {isOverdue(instrument, day) && <span class="badge incomplete">{t('Overdue')}</span>}
      </div>
    </>
  );
}

interface ListProps {
  instruments: readonly ListedInstrument[];
  day: string;
  onChange: (instruments: ListedInstrument[]) => void;
}

/** A row of fields for each instrument. */
export function InstrumentList({ instruments, day, onChange }: ListProps): VNode {
  return (
    <>
      {instruments.map((instrument, index) => {
        const change = (changes: Partial<ListedInstrument>): void =>
          onChange(instruments.with(index, { ...instrument, ...changes }));
        return (
          <div class="instrument" role="group" aria-label={instrument.name || t('Instrument')}>
            <TextField label={t('Instrument')} value={instrument.name} onValue={(name) => change({ name })} />
            <TextField label={t('Used for')} value={instrument.use} onValue={(use) => change({ use })} />
            <CalibrationFields instrument={instrument} day={day} change={change} />
            <button type="button" onClick={() => onChange(instruments.toSpliced(index, 1))}>
              {t('Remove')}
            </button>
          </div>
        );
      })}
    </>
  );
}
