import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { WrittenInterval } from '../../../../test-plan/schema/profile.js';
import type { Signal } from '../../../../test-plan/signals.js';
import { edgeOn, edgeText, movesOf, moveText, parseEdge, type DrawnEdge, type Move } from '../timing/edge.js';
import type { EditorProps } from './editor-props.js';
import { Basis } from './inputs.js';
import { LimitEditor } from './limit-editor.js';

interface EdgeProps {
  legend: string;
  signals: Signal[];
  text?: string;
  onChange: (text: string) => void;
}

function EdgeFields({ legend, signals, text, onChange }: EdgeProps): VNode {
  const edge = parseEdge(text);
  const signal = signals.find(({ id }) => id === edge?.signal);
  const set = (changed: DrawnEdge): void => onChange(edgeText(changed));
  const choose = (id: string, move: Move = 'rise'): void => {
    const chosen = signals.find((one) => one.id === id)!;
    set(
      edgeOn(chosen, movesOf(chosen).includes(move) ? move : 'rise', chosen.kind === signal?.kind ? edge?.level : ''),
    );
  };
  return (
    <div class="edge" role="group" aria-label={legend}>
      <span class="quiet">{legend}</span>
      <select
        aria-label={t('Signal')}
        value={signal?.id ?? ''}
        onChange={({ currentTarget }) => choose(currentTarget.value, edge?.move)}
      >
        {!signal && <option value="">{t('Not chosen')}</option>}
        {signals.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      {edge && signal && (
        <>
          <select
            aria-label={t('Edge')}
            value={edge.move}
            onChange={({ currentTarget }) => choose(signal.id, currentTarget.value as Move)}
          >
            {[...new Set([...movesOf(signal), edge.move])].map((move) => (
              <option key={move} value={move}>
                {moveText(move)}
              </option>
            ))}
          </select>
          {edge.move !== 'change' && (
            <input
              aria-label={t('Level, such as 90% or 0.8 V')}
              title={t('Level, such as 90% or 0.8 V')}
              placeholder={signal.kind === 'rail' ? '90%' : t('logic level')}
              pattern="\d+(\.\d+)? ?(%|V)"
              required={signal.kind === 'rail'}
              value={edge.level}
              onInput={({ currentTarget }) =>
                set({ ...edge, level: currentTarget.value.normalize('NFKC').toUpperCase() })
              }
            />
          )}
        </>
      )}
    </div>
  );
}

export function IntervalEditor(props: EditorProps<WrittenInterval>): VNode {
  const { review, item, value, onChange } = props;
  const { signals } = review.view;
  return (
    <LimitEditor {...props}>
      <div class="edges">
        <EdgeFields
          legend={t('Starts at')}
          signals={signals}
          text={value.from}
          onChange={(from) => onChange({ ...value, from })}
        />
        <EdgeFields
          legend={t('Ends at')}
          signals={signals}
          text={value.to}
          onChange={(to) => onChange({ ...value, to })}
        />
      </div>
      <Basis
        legend={t('These edges are')}
        value={value.edges}
        saved={(item.value as WrittenInterval | undefined)?.edges}
        onChange={(edges) => onChange({ ...value, edges })}
      />
      {value.edges === 'inferred-weak' && (
        <small>{t('Then only a typed time is judged. One from a capture is only shown.')}</small>
      )}
    </LimitEditor>
  );
}
