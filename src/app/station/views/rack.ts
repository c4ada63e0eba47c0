import type { Inspection } from '../inspection.js';
import { isExpired } from '../lot/rack.js';
import { timesWarmUp } from '../steps.js';
import { minuteOf, minutesSince, warmUpAfter } from '../warm-up.js';

/** A panel that is warming up. It is not a unit of the lot until it is scanned at the bench. */
export interface RackedPanelView {
  serial: string;
  leftS: number;
  /** Of the warm-up, from 0 to 1. */
  share: number;
  isWarm: boolean;
  /** Its timer is too old to be believed, and will start again at the bench. */
  isExpired: boolean;
}

export function rackView({ writer, equipment }: Inspection): RackedPanelView[] | undefined {
  const { lot } = writer.state;
  if (!timesWarmUp(lot)) return undefined;
  const waiting = writer.rack.panels.filter(({ serial }) => !writer.isOnBench(serial));
  return waiting.map((panel) => {
    const litFor = isExpired(panel) ? 0 : minutesSince(panel.litAtMs, minuteOf(equipment));
    const { leftS, share, isWarm } = warmUpAfter(lot.plan, litFor);
    return { serial: panel.serial, leftS, share, isWarm, isExpired: isExpired(panel) };
  });
}
