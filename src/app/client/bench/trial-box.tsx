import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { currentLanguage, t } from '../../../language/translate.js';
import type { Role } from '../../bench/form.js';
import type { Trial } from '../../bench/trial.js';
import { useTask } from '../shared/hooks.js';
import { post } from '../shared/requests.js';

const digits = (value: number): number => Number(value.toPrecision(6));

function linesOf(trial: Trial): { tone: string; head: string; details: (string | false)[] } {
  switch (trial.kind) {
    case 'trouble':
      return { tone: 'fail', head: t('No reading'), details: [trial.message] };
    case 'sample': {
      const { amps, volts, range, accuracy } = trial;
      const values = [amps !== undefined && `${digits(amps * 1000)} mA`, volts !== undefined && `${digits(volts)} V`];
      const details = [
        t('Range: {range}', { range }),
        amps === undefined && t('It is not measuring current. Check its dial and leads.'),
        !accuracy && t('Its accuracy on this range is not known. Enter it under More settings.'),
      ];
      return { tone: amps === undefined ? 'incomplete' : 'info', head: values.filter(Boolean).join(' · '), details };
    }
    case 'light': {
      const { luminance, x, y, warnings } = trial;
      const colour = x !== undefined && `x ${x.toFixed(4)} · y ${y!.toFixed(4)}`;
      return {
        tone: warnings.length > 0 ? 'incomplete' : 'info',
        head: `${digits(luminance)} cd/m²`,
        details: [colour, ...warnings],
      };
    }
  }
}

interface TrialBoxProps {
  role: Role;
  isSimulated?: boolean;
  /** Set while the page has changes, since it is the saved bench that is tried. */
  saveFirst?: () => Promise<void>;
  onTrial?: (trial: Trial) => void;
}

/** A button that takes one reading, and that reading or the reason why there is none. */
export function TrialBox({ role, isSimulated, saveFirst, onTrial }: TrialBoxProps): VNode {
  const [last, setLast] = useState<{ trial: Trial; time: string }>();
  const { run, isBusy, error } = useTask();
  const attempt = async (): Promise<void> => {
    setLast(undefined);
    await saveFirst?.();
    const trial = await post<Trial>('/api/bench/try', { role });
    setLast({ trial, time: new Date().toLocaleTimeString(currentLanguage()) });
    onTrial?.(trial);
  };
  const trial: Trial | undefined = error === undefined ? last?.trial : { kind: 'trouble', code: '', message: error };
  const lines = trial && linesOf(trial);
  return (
    <div class={`trial ${lines?.tone ?? ''}`} aria-busy={isBusy}>
      <button type="button" onClick={({ currentTarget: { form } }) => form?.reportValidity() !== false && run(attempt)}>
        {saveFirst ? t('Save and try') : t('Try it')}
      </button>
      <div role="status">
        {lines ? <b>{lines.head}</b> : <span class="quiet">{isBusy ? t('Reading…') : t('Not tried yet')}</span>}
        {last && <small>{isSimulated ? `${t('SIMULATED')} · ${last.time}` : last.time}</small>}
        {lines?.details.map((detail) => detail && <p>{detail}</p>)}
      </div>
    </div>
  );
}
