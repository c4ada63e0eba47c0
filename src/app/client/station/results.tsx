import type { VNode } from 'preact';
import type { Gauge, ResultView } from '../../station/views/results.js';
import { ToneSign } from './tone-sign.js';

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

function GaugeBar({ from, to, at }: Gauge): VNode {
  return (
    <svg class="gauge" height={18} aria-hidden="true">
      <rect class="outside" y={6} width="100%" height={6} rx={3} />
      <rect class="inside" x={percent(from)} y={6} width={percent(to - from)} height={6} rx={3} />
      <circle cx={percent(at)} cy={9} r={7} />
    </svg>
  );
}

export function Results({ results }: { results: readonly ResultView[] }): VNode | null {
  if (results.length === 0) return null;
  return (
    <ul class="results">
      {results.map(({ title, tone, value, limit, reason, gauge }, index) => (
        <li class={tone}>
          <ToneSign tone={tone} />
          <span>{title}</span>
          <b>{value}</b>
          <span>{gauge && <GaugeBar {...gauge} />}</span>
          <span class="limit">{limit}</span>
          {reason && reason !== results[index - 1]?.reason && <span class="reason">{reason}</span>}
        </li>
      ))}
    </ul>
  );
}
