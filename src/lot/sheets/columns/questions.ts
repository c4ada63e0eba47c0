import { unitSuffix } from '../../../base/units-of-measure.js';
import { textOf, type GridCell } from '../../../formats/tables/grid.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import { yamlName } from '../../set-aside.js';
import type { SheetHeading } from './heading.js';

/** Each name of a form, with what it is: as under `columns` in lot.yaml. */
export type ColumnTargets = Record<string, string>;

/** The facts of a choice's `text`, for putting it in another language. */
export type ChoiceMeaning =
  | { kind: 'quantity'; id: string; title: string; unit?: string }
  | { kind: 'ignore' | 'ignore-all' | 'row-by-row' | 'numbers-are-serials' }
  | { kind: 'centre-first' | 'centre-only'; name: string }
  | { kind: 'serial-column'; name: string; values: string };

/** The same for a question. */
export type QuestionTopic =
  | { kind: 'quantity'; name: string; values: string }
  | { kind: 'points' | 'samples'; first: string; last: string }
  | { kind: 'serial-column' };

export interface Choice {
  /** In the inspector's words. */
  text: string;
  meaning: ChoiceMeaning;
  columns: ColumnTargets;
}

/** What only the lab can say of a form. */
export interface Question {
  text: string;
  topic: QuestionTopic;
  /** The one name that it is about, for which any quantity may be given instead of a choice. */
  name?: string;
  choices: Choice[];
}

export const RUN_ANSWER = 'Run "panelcheck answer"';

const SHOWN_VALUES = 3;
const LONGEST_VALUE = 24;

/** The line of lot.yaml that says what some columns are. */
export function columnsLine(columns: ColumnTargets): string {
  const pairs = Object.entries(columns).map(([name, target]) => `${yamlName(name)}: ${target}`);
  return `columns: { ${pairs.join(', ')} }`;
}

export function quantityText({ id, title }: Quantity): string {
  return title === id ? id : `${id} (${title})`;
}

export function firstValues(cells: readonly (GridCell | undefined)[]): string {
  const texts = cells.map(textOf).filter(Boolean);
  const shown = texts.slice(0, SHOWN_VALUES).map((text) => text.slice(0, LONGEST_VALUE));
  return [...shown, ...(texts.length > SHOWN_VALUES ? ['...'] : [])].join('; ');
}

/** Where a heading gives no unit of measure that is known, the inspector must see which is taken. */
function takenIn(quantity: Quantity, unit: string): string | undefined {
  return unit === '' && unitSuffix(quantity.unit) !== '' ? quantity.unit : undefined;
}

export function whichQuantity(
  { text: name, unit: stated }: SheetHeading,
  cells: readonly (GridCell | undefined)[],
  candidates: readonly Quantity[],
): Question {
  const choices = candidates.map((quantity): Choice => {
    const { id, title } = quantity;
    const unit = takenIn(quantity, stated);
    return {
      text: quantityText(quantity) + (unit ? `, in ${unit}` : ''),
      meaning: { kind: 'quantity', id, title, unit },
      columns: { [name]: id },
    };
  });
  const values = firstValues(cells);
  return {
    text: `What is "${name}"? It holds ${values}`,
    topic: { kind: 'quantity', name, values },
    name,
    choices: [...choices, { text: 'Do not judge it', meaning: { kind: 'ignore' }, columns: { [name]: 'ignore' } }],
  };
}
