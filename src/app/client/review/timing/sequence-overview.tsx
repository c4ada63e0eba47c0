import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import type { WrittenInterval } from '../../../../test-plan/schema/profile.js';
import type { ItemView } from '../../../panels/review-view.js';
import { AddIntervalDialog, AddSignalDialog } from '../add-dialogs.js';
import { formValue } from '../form-value.js';
import { ItemMark } from '../item-mark.js';
import type { Review } from '../use-review.js';
import { edgeText, parseEdge, type DrawnEdge } from './edge.js';
import { rowsOf, slopesOf, type DrawnInterval } from './layout.js';
import { TimingDiagram } from './timing-diagram.js';

function drawn({ key, id }: ItemView, value: unknown): DrawnInterval & { name: string } {
  const { from, to } = (value ?? {}) as WrittenInterval;
  return { key, name: id.replaceAll('_', ' ').toUpperCase(), from: parseEdge(from), to: parseEdge(to) };
}

/** The timing diagram, and a button for each interval. Two clicks on the diagram set the open interval's edges. */
export function SequenceOverview({ review }: { review: Review }): VNode {
  const { view, item: current, isEditable } = review;
  const [dialog, setDialog] = useState<'interval' | 'signal'>();
  /** The interval whose start has been clicked, and whose end is next. */
  const [started, setStarted] = useState<string>();
  const items = review.items.filter(({ kind }) => kind === 'sequence');
  const present = items.filter((item) => item.state !== 'removed' || item === current);
  const intervals = present.map((item) => drawn(item, formValue(review, item)));
  const edges = intervals.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  const rows = rowsOf(view.signals, edges, isEditable ? ['vdd', ...view.ownSignals] : []);
  // Only saved edges set the order, so that the slopes hold still while an edge is being chosen.
  const slopes = slopesOf(
    rows,
    items.map((item) => drawn(item, item.value)),
    edges,
  );
  const isAtEnd = current !== undefined && started === current.key;

  const pick = (edge: DrawnEdge): void => {
    review.type(current!, { ...formValue(review, current!), [isAtEnd ? 'to' : 'from']: edgeText(edge) });
    setStarted(isAtEnd ? undefined : current!.key);
    document.querySelector<HTMLElement>('.item [data-first]')?.focus({ preventScroll: true });
  };
  return (
    <div class="card overview sequence">
      <TimingDiagram
        rows={rows}
        slopes={slopes}
        intervals={intervals}
        current={current?.key}
        onOpen={review.open}
        onPick={isEditable && current ? pick : undefined}
      />
      <div class="intervals">
        {items.map((item) => (
          <button
            key={item.key}
            class="small"
            aria-current={item === current ? 'true' : undefined}
            tabIndex={item === (current ?? items[0]) ? 0 : -1}
            onClick={() => review.open(item.key)}
          >
            <ItemMark review={review} item={item} />
            {drawn(item, undefined).name}
          </button>
        ))}
      </div>
      {isEditable && (
        <div class="buttons">
          <button class={current ? 'small' : 'primary'} onClick={() => setDialog('interval')}>
            {t('Add an interval')}
          </button>
          <button class={current ? 'small' : ''} onClick={() => setDialog('signal')}>
            {t('Add a signal')}
          </button>
          <small role="status">
            {current &&
              (isAtEnd
                ? t('Now click the dot where it ends.')
                : t('To change the edges, click the dot where it starts.'))}
          </small>
        </div>
      )}
      {dialog === 'interval' && <AddIntervalDialog review={review} onClose={() => setDialog(undefined)} />}
      {dialog === 'signal' && <AddSignalDialog review={review} onClose={() => setDialog(undefined)} />}
    </div>
  );
}
