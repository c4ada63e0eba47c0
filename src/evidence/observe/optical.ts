import { exactly } from '../../base/interval.js';
import { measured } from '../../base/measurement.js';
import { OPTICAL_UNITS } from '../../measure/colour.js';
import type { Findings } from './findings.js';

/** Takes the values of a colorimeter's file, except those that the suites' formulas compute from its others. */
export function observeOptical(findings: Findings, values: Readonly<Record<string, number>>): void {
  for (const quantity of findings.wanted(['colorimeter'])) {
    const value = values[quantity.id];
    const follows = quantity.formulas.some(({ names }) => names.every((name) => name in values));
    const unit = OPTICAL_UNITS[quantity.id] ?? quantity.unit;
    if (value !== undefined && !follows) findings.add(quantity, measured(exactly(value)), unit);
  }
}
