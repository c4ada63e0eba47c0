import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import { Field } from '../../../components/field.js';
import type { StepView } from '../../../station/views/unit.js';
import { ChannelPlot } from '../../files/channel-plot.js';
import { textsOf } from '../../shared/form.js';
import { focusPrimary } from '../focus.js';
import { actOnStep, refuse } from '../link.js';

/** Asks which signal each channel of a dropped capture carries. */
export function WiringForm({ files, channels, signals }: NonNullable<StepView['wiring']>): VNode {
  const [chosen, setChosen] = useState(channels.map(({ guess }) => guess ?? ''));
  useLayoutEffect(focusPrimary, []);
  const wired = channels.flatMap(({ name }, index) => {
    const signal = signals.find(({ id }) => id === chosen[index]);
    return signal ? { channel: name, signal } : [];
  });
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const { scale } = textsOf(event.target as HTMLFormElement);
    const wiring = Object.fromEntries(
      wired.map(({ channel, signal }) => [signal.id, { channel, scale: (signal.isCurrent && scale) || undefined }]),
    );
    if (Object.keys(wiring).length < wired.length) refuse(t('Two channels have one signal. Change one.'));
    else void actOnStep({ do: 'file', wiring });
  };
  return (
    <form id="entry" class="stack" autocomplete="off" onSubmit={submit}>
      <p>
        {t('Which signal is on each channel of {files}? These are guesses: check them against the probes.', {
          files: files.join(', '),
        })}
      </p>
      <div class="channels">
        {channels.map((channel, index) => (
          <ChannelPlot channel={channel}>
            <select
              aria-label={t('Signal on {channel}', { channel: channel.name })}
              value={chosen[index]}
              data-primary={index === 0}
              onInput={({ currentTarget }) => setChosen(chosen.with(index, currentTarget.value))}
            >
              <option value="">{t('Not used')}</option>
              {signals.map(({ id, title }) => (
                <option value={id}>{title}</option>
              ))}
            </select>
          </ChannelPlot>
        ))}
      </div>
      {wired.some(({ signal }) => signal.isCurrent) && (
        <Field label={t("The current probe's scale, unless the file is in amperes")}>
          <input name="scale" placeholder="10 A/V" />
        </Field>
      )}
      <div class="buttons">
        <button class="primary">
          {t('Confirm')}
          <kbd>Enter</kbd>
        </button>
      </div>
    </form>
  );
}
