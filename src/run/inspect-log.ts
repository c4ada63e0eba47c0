import { withFileSource } from '../base/byte-source.js';
import type { LogSeries } from '../lot/logs/log-series.js';
import { readMeterLog } from '../lot/logs/read-log.js';
import { loggedLevel } from '../measure/logged-level.js';
import { rangeOf } from '../measure/steadiness.js';

/** The figures are left out where a column has no reading. */
interface InspectedColumn {
  heading: string;
  /** A, V or W, or as the log writes any other. Empty where the log gives none. */
  unit: string;
  count: number;
  firstLine?: number;
  lastLine?: number;
  mean?: number;
  min?: number;
  max?: number;
  isSteady?: boolean;
  /** Why the column cannot be judged. */
  fault?: string;
}

export interface InspectedLog {
  kind: 'log';
  format: string;
  columns: InspectedColumn[];
}

function columnOf({ heading, unit, values, lines, fault }: LogSeries): InspectedColumn {
  const place = fault?.line === undefined ? '' : `line ${fault.line}: `;
  const column = { heading, unit, count: values.length, fault: fault && place + fault.reason.message };
  if (values.length === 0) return column;
  const { value: mean, isSteady } = loggedLevel(values);
  const { low: min, high: max } = rangeOf(values);
  return { ...column, firstLine: lines[0], lastLine: lines.at(-1), mean, min, max, isSteady };
}

/** Describes a meter's log, whatever its name. Throws an InputError if the file is none, or cannot be trusted. */
export function inspectLog(path: string): InspectedLog {
  const { format, series } = withFileSource(path, path, readMeterLog);
  return { kind: 'log', format, columns: series.filter(({ role }) => role === 'reading').map(columnOf) };
}
