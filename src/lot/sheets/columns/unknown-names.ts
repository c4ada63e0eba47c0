import type { Place } from '../../../base/input-error.js';
import type { Remark } from '../../../base/notice.js';
import { coded, withDetails, type Reason } from '../../../base/reason.js';
import type { GridCell } from '../../../formats/tables/grid.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { yamlName } from '../../set-aside.js';
import { namesOverallResult } from '../words/label-words.js';
import { looksMeasured } from '../words/measurement-signs.js';
import type { SheetHeading } from './heading.js';
import { nearestQuantity } from './nearest-quantity.js';

/** A column, or a name in a long sheet's quantity column, with the cells that it stands for. */
export interface NamedCells {
  kind: 'column' | 'quantity';
  heading: SheetHeading;
  cells: readonly (GridCell | undefined)[];
  place: Place;
}

const WORDINGS = {
  column: {
    ignored: (name: string) => coded('column-ignored', { name }, `the column "${name}" is ignored, as lot.yaml says.`),
    measured: (name: string) =>
      coded(
        'unknown-column-looks-measured',
        { name },
        `the column "${name}" looks like a measurement or a finding, and is not recognised.`,
      ),
    verdict: (name: string) =>
      coded(
        'column-is-form-verdict',
        { name },
        `the column "${name}" is the form's own verdict, and holds no measurement.`,
      ),
    unknown: (name: string) =>
      coded('unknown-column', { name }, `the column "${name}" is not recognised, and holds no measurement.`),
  },
  quantity: {
    ignored: (name: string) =>
      coded('sheet-quantity-ignored', { name }, `the quantity "${name}" is ignored, as lot.yaml says.`),
    measured: (name: string) =>
      coded(
        'unknown-sheet-quantity-looks-measured',
        { name },
        `the quantity "${name}" looks like a measurement or a finding, and is not recognised.`,
      ),
    verdict: (name: string) =>
      coded(
        'sheet-quantity-is-form-verdict',
        { name },
        `the quantity "${name}" is the form's own verdict, and holds no measurement.`,
      ),
    unknown: (name: string) =>
      coded('unknown-sheet-quantity', { name }, `the quantity "${name}" is not recognised, and holds no measurement.`),
  },
};

/** Accounts for a name that is ignored or unknown. The quantities of `taken` are not suggested for it. */
export function unknownName(
  { kind, heading, cells, place }: NamedCells,
  plan: TestPlan,
  taken: readonly SheetHeading[] = [],
): Remark {
  const { role, text, unit } = heading;
  const { ignored, measured, verdict, unknown } = WORDINGS[kind];
  if (role === 'ignore') return { place, outcome: 'set-aside', ...ignored(text) };
  if (looksMeasured(text, cells, unit)) {
    const fix = nameOrIgnore(text, nearestQuantity(heading, taken, plan));
    return { place, outcome: 'stops-accept', ...withDetails(measured(text), fix) };
  }
  return { place, outcome: 'no-evidence', ...(namesOverallResult(text) ? verdict(text) : unknown(text)) };
}

function nameOrIgnore(name: string, id: string | undefined): Reason {
  const ignore = columnsLine(name, 'ignore');
  if (id) {
    const message = `The nearest known name is ${id}. Add to lot.yaml: ${columnsLine(name, id)} if it is that, or else ${ignore}`;
    return coded('map-or-ignore-column', { name, id }, message);
  }
  const message = `Head it with a name that "panelcheck explain" lists, or if it is not to be judged, add to lot.yaml: ${ignore}`;
  return coded('rename-or-ignore-column', { name }, message);
}

/** The line of lot.yaml that says what a column is. */
export function columnsLine(name: string, target: string): string {
  return `columns: { ${yamlName(name)}: ${target} }`;
}
