import { readingsOf } from '../test-plan/check-inputs.js';
import type { Quantity } from '../test-plan/quantities.js';
import type { FileKind } from '../test-plan/schema/quantity.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';

/** What the lab must provide for some checks. */
export interface ColumnsAndFiles {
  /** The readings to type in a sheet. */
  columns: Quantity[];
  files: NeededFile[];
}

export interface NeededFile {
  kind: FileKind;
  signals: string[];
  gives: string[];
}

// A file can give these too, but they are usually read off a multimeter or a colorimeter.
const METER_READINGS = ['level', 'colorimeter'];
const OWN_SIGNAL: Partial<Record<FileKind, string>> = { response: 'photo', video: 'de' };

/** The file that a reading is usually taken from. Undefined for one that is usually typed. */
export function usualFile({ intervals }: TestPlan, { id, capture }: Quantity): Omit<NeededFile, 'gives'> | undefined {
  const interval = intervals.find((one) => one.id === id);
  if (interval) return { kind: 'sequence', signals: [...new Set([interval.from.signal.id, interval.to.signal.id])] };
  if (!capture || METER_READINGS.includes(capture.measure)) return undefined;
  const kind = capture.from[0]!;
  return { kind, signals: [capture.signal ?? OWN_SIGNAL[kind] ?? []].flat() };
}

/** With `isTyped`, what would come from a file gets a column instead. */
export function columnsAndFilesOf(plan: TestPlan, checks: readonly Check[], isTyped = false): ColumnsAndFiles {
  const columns: Quantity[] = [];
  const files = new Map<FileKind, NeededFile>();
  for (const quantity of readingsOf(plan, checks)) {
    const file = isTyped ? undefined : usualFile(plan, quantity);
    if (!file) {
      columns.push(quantity);
      continue;
    }
    const { signals = [], gives = [] } = files.get(file.kind) ?? {};
    files.set(file.kind, {
      ...file,
      signals: [...new Set([...signals, ...file.signals])],
      gives: [...gives, quantity.id],
    });
  }
  return { columns, files: [...files.values()] };
}
