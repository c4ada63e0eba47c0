import { limitInputs } from '../../test-plan/limit.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import type { Check, TestPlan } from '../../test-plan/test-plan.js';

/** What the bench must provide for some checks. */
export interface Needs {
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

export function requiredChecks({ checks }: TestPlan): Check[] {
  return checks.filter(({ optional }) => !optional);
}

/** A quantity with several formulas has several other forms, and is itself what an instrument shows. */
export function isComputed({ formulas }: Quantity): boolean {
  return formulas.length === 1;
}

/** The readings behind some checks: the inputs of their formulas and limits, less those that another stands in for. */
export function rawReadings({ quantities, points }: TestPlan, checks: readonly Check[]): Quantity[] {
  const reached = new Set<Quantity>();
  const reach = (id: string): void => {
    const quantity = quantities.get(id)!;
    if (reached.has(quantity)) return;
    reached.add(quantity);
    if (isComputed(quantity)) quantity.formulas[0]!.names.toSorted().forEach(reach);
  };
  for (const { quantity } of checks) reach(quantity.id);
  for (const { limit } of checks) limitInputs(limit).forEach(reach);
  const hasStandIn = ({ standIn }: Quantity): boolean => {
    const other = quantities.get(standIn ?? '');
    return other !== undefined && (reached.has(other) || hasStandIn(other));
  };
  const ordered = new Set([...points.map(({ id }) => quantities.get(id)!), ...reached]);
  return [...ordered].filter((quantity) => reached.has(quantity) && !isComputed(quantity) && !hasStandIn(quantity));
}

/** The file that a reading is usually taken from. Undefined for one that is usually typed. */
export function usualFile({ intervals }: TestPlan, { id, capture }: Quantity): Omit<NeededFile, 'gives'> | undefined {
  const interval = intervals.find((one) => one.id === id);
  if (interval) return { kind: 'sequence', signals: [...new Set([interval.from.signal.id, interval.to.signal.id])] };
  if (!capture || METER_READINGS.includes(capture.measure)) return undefined;
  const kind = capture.from[0]!;
  return { kind, signals: [capture.signal ?? OWN_SIGNAL[kind] ?? []].flat() };
}

/** With `isTyped`, what would come from a file gets a column instead. */
export function needsOf(plan: TestPlan, checks: readonly Check[], isTyped = false): Needs {
  const columns: Quantity[] = [];
  const files = new Map<FileKind, NeededFile>();
  for (const quantity of rawReadings(plan, checks)) {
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
