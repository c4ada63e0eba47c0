import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { CaptureView, ChannelView } from '../../files/lot/capture-view.js';
import type { WiringView } from '../../files/lot/files-view.js';
import type { Connection } from '../../files/lot/wiring.js';
import { useLoaded } from '../shared/hooks.js';
import { ChannelPlot, TimeAxis } from './channel-plot.js';
import type { FilesApi } from './files-api.js';

interface ChannelFieldsProps {
  channel: ChannelView;
  capture: CaptureView;
  connection: Connection;
  showsRatio: boolean;
  onConnection: (connection: Connection) => void;
}

function ChannelFields({ channel, capture, connection, showsRatio, onConnection }: ChannelFieldsProps): VNode {
  const { name, isInAmperes, scaleQuestion } = channel;
  const { signal, scale, shunt } = connection;
  const isCurrent = capture.signals.some(({ id, isCurrent: is }) => id === signal && is) && !isInAmperes;
  const hasShunt = shunt !== undefined;
  const setAmount = (isShunt: boolean, text: string): void =>
    onConnection({ channel: name, signal, [isShunt ? 'shunt' : 'scale']: text });
  return (
    <div class="probe">
      <select
        aria-label={t('Signal on {channel}', { channel: name })}
        value={signal}
        onChange={({ currentTarget }) => onConnection({ channel: name, signal: currentTarget.value })}
      >
        <option value="">{t('Not used')}</option>
        {capture.signals.map(({ id, title }) => (
          <option value={id}>{title}</option>
        ))}
      </select>
      {isCurrent && !scaleQuestion && (
        <select
          aria-label={t('How the current on {channel} was taken', { channel: name })}
          value={hasShunt ? 'shunt' : 'scale'}
          onChange={({ currentTarget }) => setAmount(currentTarget.value === 'shunt', '')}
        >
          <option value="scale">{t('Current probe')}</option>
          <option value="shunt">{t('Shunt')}</option>
        </select>
      )}
      {signal !== '' && (isCurrent || scaleQuestion || showsRatio || signal === 'photo' || scale !== undefined) && (
        <input
          aria-label={t('Scale of {channel}', { channel: name })}
          title={scaleQuestion}
          placeholder={t('e.g. {example}', {
            example: scaleQuestion
              ? '1 mV'
              : hasShunt
                ? '0.1 ohm'
                : isCurrent
                  ? '10 A/V'
                  : signal === 'photo'
                    ? '-1'
                    : '10',
          })}
          value={shunt ?? scale ?? ''}
          onInput={({ currentTarget }) => setAmount(hasShunt, currentTarget.value)}
        />
      )}
    </div>
  );
}

/** The plot of a wiring's captures with a signal to choose for each channel, and what saves the choice. */
export function useWiringFields(
  { captures }: WiringView,
  api: FilesApi,
): { fields: VNode; save: () => Promise<unknown> } {
  const [shown, setShown] = useState(captures[0]!.id);
  const { value: capture, error } = useLoaded<CaptureView>(api.captureAddress(shown));
  const [edits, setEdits] = useState(new Map<string, Connection>());
  const [showsRatio, setShowsRatio] = useState(false);
  const [isAlone, setAlone] = useState(false);
  const connectionOf = ({ name }: ChannelView): Connection =>
    edits.get(name) ?? capture?.wiring.find(({ channel }) => channel === name) ?? { channel: name, signal: '' };
  const save = async (): Promise<unknown> => {
    if (!capture) throw new Error(error ?? t('Loading…'));
    const wiring = capture.channels.map(connectionOf).filter(({ signal }) => signal !== '');
    const typed = wiring.map((one) => ({
      ...one,
      scale: one.scale?.trim() || undefined,
      shunt: one.shunt?.trim() || undefined,
    }));
    return api.wire(capture.id, typed, isAlone);
  };
  const fields = (
    <>
      <Note status="fail">{error}</Note>
      {capture && (
        <div class="channels">
          {capture.channels.map((channel) => (
            <ChannelPlot channel={channel} key={channel.name}>
              <ChannelFields
                channel={channel}
                capture={capture}
                connection={connectionOf(channel)}
                showsRatio={showsRatio}
                onConnection={(connection) => setEdits(new Map(edits).set(channel.name, connection))}
              />
            </ChannelPlot>
          ))}
          <TimeAxis capture={capture} />
        </div>
      )}
      <div class="buttons wiring-options">
        <label class="tick">
          {t('Plot of')}
          <select value={shown} onChange={({ currentTarget }) => setShown(currentTarget.value)}>
            {captures.map(({ id, serial }) => (
              <option value={id}>{`${serial} · ${id.split('/').at(-1)}`}</option>
            ))}
          </select>
        </label>
        {captures.length > 1 && (
          <label class="tick">
            <input type="checkbox" checked={isAlone} onChange={() => setAlone(!isAlone)} />
            {t('Only this capture is wired so')}
          </label>
        )}
        <label class="tick">
          <input type="checkbox" checked={showsRatio} onChange={() => setShowsRatio(!showsRatio)} />
          {t('A probe’s ratio is not in the file')}
        </label>
      </div>
    </>
  );
  return { fields, save };
}
