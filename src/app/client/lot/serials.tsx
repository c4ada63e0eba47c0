import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { SomeUnits } from '../../lot/judging/digest.js';
import { useLot } from './lot-context.js';

/** Opens a unit's results. */
export function SerialButton({ serial }: { serial: string }): VNode {
  const { open } = useLot();
  return (
    <button class="link serial" onClick={() => open({ kind: 'unit', serial })}>
      {serial}
    </button>
  );
}

/** Leads to every unit that failed a check, or did not prove it. */
export function MoreUnits({ count, check }: { count: number; check: string }): VNode | null {
  const { show } = useLot();
  return count > 0 ? (
    <button class="link" onClick={() => show('units', check)}>
      {t('and {count} more', { count })}
    </button>
  ) : null;
}

export function Serials({ count, serials, check }: SomeUnits & { check: string }): VNode {
  return (
    <span class="serials">
      {serials.map((serial) => (
        <SerialButton serial={serial} />
      ))}
      <MoreUnits count={count - serials.length} check={check} />
    </span>
  );
}
