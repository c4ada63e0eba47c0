import { fileError, readAll, type ByteSource } from '../../base/byte-source.js';
import { coded } from '../../base/reason.js';
import { textOf } from '../../formats/tables/grid.js';
import { readGrids } from '../../formats/tables/read-grids.js';
import { settingOf } from './log-columns.js';
import { checkLog } from './log-faults.js';
import { separatorScore } from './log-rows.js';
import { logSeries, type LogSeries } from './log-series.js';
import { findLogTable, type LogTable } from './log-table.js';
import { words } from './meter-words.js';

export interface MeterLog {
  format: string;
  series: LogSeries[];
  /** What the log says was on the panel, if it does. */
  patterns: string[];
}

export const LARGEST_LOG = 16 * 2 ** 20;

const PATTERN_KEY = words('pattern|image|screen');
const NO_READINGS = coded('log-has-no-readings', {}, "there are no meter's readings in this file. Log it again.");

function patternsIn(table: LogTable): string[] {
  const index = table.headings.findIndex((heading) => PATTERN_KEY.test(heading));
  const inRows = index < 0 ? [] : table.rows.map(({ cells }) => textOf(cells[index]));
  return [...new Set([...settingOf(table, PATTERN_KEY), ...inRows])];
}

/** Reads a multimeter's log, in whatever layout. Throws an InputError if it is none, or cannot be trusted. */
export function readMeterLog(source: ByteSource): MeterLog {
  const grids = readGrids(readAll(source, LARGEST_LOG), source.name, { headingScore: separatorScore });
  const logs = grids.flatMap((grid) => {
    const table = findLogTable(grid);
    if (!table) return [];
    checkLog(table, grid);
    return { series: logSeries(table, grid), patterns: patternsIn(table) };
  });
  const series = logs.flatMap((log) => log.series);
  if (series.length === 0) throw fileError(source.name, NO_READINGS);
  return { format: "meter's log", series, patterns: logs.flatMap(({ patterns }) => patterns) };
}
