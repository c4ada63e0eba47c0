import { amountText, countText } from '../base/number-text.js';
import type { InspectedLog } from '../run/inspect-log.js';
import { columns } from './columns.js';
import type { FileDescription } from './describe-file.js';

export function describeLog(log: InspectedLog, id: string): FileDescription {
  const rows = log.columns.map(({ heading, unit, count, mean, min, max, isSteady, fault }) => [
    heading,
    countText(count, 'reading'),
    ...[mean, min, max].map((value) => (value === undefined ? '' : amountText(value, unit))),
    fault ?? (isSteady ? 'steady' : 'not steady'),
  ]);
  return {
    data: { ...log, id },
    lines: [`A meter's log of ${id}`, '', ...columns([['Column', 'Count', 'Mean', 'Min', 'Max', ''], ...rows])],
  };
}
