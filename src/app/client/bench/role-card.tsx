import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import type { LightForm, RailForm, Role } from '../../bench/form.js';
import type { Trial } from '../../bench/trial.js';
import type { BenchView } from '../../bench/view.js';
import { ChoiceField, TextField } from '../shared/inputs.js';
import { CalibrationFields } from '../shared/instrument-list.js';
import { TrialBox } from './trial-box.js';

export function roleTitles(): Record<Role, string> {
  return { vdd: t('Logic supply (VDD)'), vled: t('Backlight supply (VLED)'), light: t('Luminance and colour') };
}

interface RoleCardProps<Chosen> {
  role: Role;
  drivers: BenchView['meters'];
  chosen: Chosen | undefined;
  day: string;
  onChange: (chosen: Chosen | undefined) => void;
  saveFirst?: () => Promise<void>;
  /** Draws the driver's own settings. */
  children: (chosen: Chosen, change: (changes: Partial<Chosen>) => void, trial?: Trial) => VNode;
}

export function RoleCard<Chosen extends RailForm | LightForm>(props: RoleCardProps<Chosen>): VNode {
  const { role, drivers, chosen, day, onChange, saveFirst, children } = props;
  const [trial, setTrial] = useState<Trial>();
  const change = (changes: Partial<RailForm | LightForm>): void => onChange({ ...chosen!, ...changes });
  const title = roleTitles()[role];
  return (
    <section class="card stack" aria-label={title}>
      <h2>{title}</h2>
      <ChoiceField
        name={role}
        label={t('Instrument')}
        options={[['', t('None: the values are typed')], ...drivers]}
        value={chosen?.driver}
        // A serial number, a date or an accuracy belongs to one instrument, so none passes to the next.
        onValue={(driver) => onChange(driver ? ({ driver } as Chosen) : undefined)}
      />
      {chosen && (
        <>
          {chosen.driver === 'ca-410' && (
            <TextField
              label={t('COM port')}
              placeholder="COM3"
              value={chosen.path}
              onValue={(path) => change({ path })}
            />
          )}
          <div class="two">
            <CalibrationFields instrument={chosen} day={day} change={change} />
          </div>
          <TrialBox key={chosen.driver} role={role} saveFirst={saveFirst} onTrial={setTrial} />
          {chosen.driver === 'spotread' && (
            <small>{t('When it runs, spotread searches the serial ports by itself.')}</small>
          )}
          <details>
            <summary>{t('More settings')}</summary>
            <div class="stack">
              <TextField
                label={t('Name in the report')}
                placeholder={drivers.find(([driver]) => driver === chosen.driver)?.[1]}
                value={chosen.name}
                onValue={(name) => change({ name })}
              />
              {children(chosen, change, trial)}
            </div>
          </details>
        </>
      )}
    </section>
  );
}
