import { countText } from '../base/number-text.js';
import { reachOf } from '../record/reach.js';
import type { LotRecord } from '../record/record.js';
import { resultsByCheck, withStatus, type Tally } from '../record/tallies.js';
import { columns } from './columns.js';

const MAX_CHECKS = 8;

/** The verdict, what failed and what is missing. */
export function summaryLines(record: LotRecord): string[] {
  const { verdict, lot, profile, units, reasons, simulated } = record;
  const tallies = resultsByCheck(record);
  const heading = `${verdict.toUpperCase()}  lot ${lot.lot}, ${profile.panel.model}, ${countText(units.length, 'unit')}`;
  return [
    simulated ? `${heading} (SIMULATED)` : heading,
    ...reasons,
    ...reachOf(record).map(({ message }) => message),
    ...(record.verdictIfWaived && record.verdictIfWaived !== verdict
      ? [`Without the waived failures it would be: ${record.verdictIfWaived}.`]
      : []),
    ...(record.sampling?.classes.flatMap(({ class: name, severity, why, discontinued }) =>
      why && !discontinued ? `Severity for ${name} defects: ${severity}. ${why}` : [],
    ) ?? []),
    ...section('Failed', withStatus(tallies, 'fail')),
    ...section('Missing or not proved', withStatus(tallies, 'incomplete')),
  ];
}

function section(title: string, tallies: readonly Tally[]): string[] {
  const rows = tallies.slice(0, MAX_CHECKS).map(({ check, findings }) => {
    const { unit, result } = findings[0]!;
    return [check.id, countText(findings.length, 'unit'), `${unit.serial}: ${result.reason}`];
  });
  const rest = tallies.slice(MAX_CHECKS).map(({ check }) => check.id);
  return rows.length === 0
    ? []
    : ['', title, ...columns(rows), ...(rest.length > 0 ? [`  also ${rest.join(', ')}`] : [])];
}
