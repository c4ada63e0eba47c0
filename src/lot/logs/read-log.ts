import { fileError, readAll, type ByteSource } from '../../base/byte-source.js';
import { coded } from '../../base/reason.js';
import { textOf } from '../../formats/tables/grid.js';
import { readGrids } from '../../formats/tables/read-grids.js';
import { checkLog } from './log-faults.js';
import { separatorScore } from './log-rows.js';
import { logSeries, type LogSeries } from './log-series.js';
import { findLogTable, lineText, type LogTable } from './log-table.js';
import { patternsIn, words } from './meter-words.js';

export interface MeterLog {
  format: string;
  series: LogSeries[];
  /** What the log says was on the panel, if it does. */
  patterns: string[];
}

const LARGEST_LOG = 16 * 2 ** 20;

const PATTERN_KEY = words('pattern|image|screen|notes?|comments?|remarks?|画面|畫面|パターン|패턴|testbild');
const OTHER_COLOURED = words('operator|inspector|name|leads?|trace|colou?r');
const NO_READINGS = coded('log-has-no-readings', {}, "there are no meter's readings in this file. Log it again.");

function statedPatterns({ settings, headings, rows }: LogTable): string[] {
  const columns = [...headings.keys()].filter((index) => PATTERN_KEY.test(headings[index]!));
  const inRows = new Set(rows.flatMap(({ cells }) => columns.map((index) => textOf(cells[index]))));
  const inSettings = settings.map(lineText).filter((line) => !OTHER_COLOURED.test(line));
  return [...inSettings, ...inRows].flatMap(patternsIn);
}

/** Reads a multimeter's log, in whatever layout. Throws an InputError if it is none, or cannot be trusted. */
export function readMeterLog(source: ByteSource): MeterLog {
  const grids = readGrids(readAll(source, LARGEST_LOG), source.name, { headingScore: separatorScore });
  const logs = grids.flatMap((grid) => {
    const table = findLogTable(grid);
    if (!table) return [];
    checkLog(table, grid);
    return { series: logSeries(table, grid), patterns: statedPatterns(table) };
  });
  const series = logs.flatMap((log) => log.series);
  if (series.length === 0) throw fileError(source.name, NO_READINGS);
  return { format: "meter's log", series, patterns: logs.flatMap(({ patterns }) => patterns) };
}
