import { countText } from '../base/number-text.js';
import { rejudge } from '../run/rejudge.js';
import { columns } from './columns.js';
import { printJson, printLines } from './print.js';
import { ProgressLine } from './progress.js';

const MAX_DIFFERENCES = 100;
const OTHER_VERSION =
  'The stored inputs are intact. Another version can measure a capture differently, or judge more strictly.';

export function rejudgeRun(run: string, { json }: { json?: true }): number {
  const progress = new ProgressLine();
  const onProgress = (done: number, total: number): void => progress.update('judging unit', done + 1, total);
  const { sealed, again, differences } = rejudge(run, { onProgress });
  progress.clear();
  const same = differences.length === 0;
  if (json) {
    const before = { verdict: sealed.verdict, panelcheck: sealed.run.panelcheck };
    const now = { verdict: again.verdict, panelcheck: again.run.panelcheck };
    printJson({ same, run: sealed.run.id, simulated: sealed.simulated, sealed: before, now, differences });
    return same ? 0 : 1;
  }
  const rows = differences
    .slice(0, MAX_DIFFERENCES)
    .map((one) => [
      one.serial ?? '(lot)',
      one.check ?? '',
      one.field,
      `${one.sealed ?? 'none'}`,
      `${one.now ?? 'none'}`,
    ]);
  printLines([
    `${same ? 'SAME' : 'DIFFERENT'}  lot ${sealed.lot.lot}, run ${sealed.run.id}${sealed.simulated ? ' (SIMULATED)' : ''}`,
    `Sealed by panelcheck ${sealed.run.panelcheck}: ${sealed.verdict}. Judged again by ${again.run.panelcheck}: ${again.verdict}.`,
    ...(same
      ? [`Every verdict, status, value and limit of ${countText(sealed.units.length, 'unit')} agrees.`]
      : ['', ...columns([['Unit', 'Check', 'What', 'Sealed', 'Now'], ...rows])]),
    ...(same || sealed.run.panelcheck === again.run.panelcheck ? [] : ['', OTHER_VERSION]),
    ...(differences.length > rows.length ? [`${differences.length - rows.length} more are listed by --json.`] : []),
  ]);
  return same ? 0 : 1;
}
