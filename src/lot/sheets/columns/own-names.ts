import { groupBy } from '../../../base/group-by.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { takesUnit } from '../vocabulary/meanings.js';
import {
  ROLES,
  spaced,
  splitUnit,
  squashed,
  type ColumnMeaning,
  type ColumnRole,
  type SheetHeading,
} from './heading.js';

const LONGEST_HEADING = 200;

/** panelcheck's own names: the quantities' ids, aliases and titles, and those of a sheet's structure. */
export class OwnNames {
  private readonly names = new Map<string, ColumnMeaning>();
  private titles: Map<string, ColumnMeaning> | undefined;

  constructor(private readonly plan: TestPlan) {
    const quantities = [...plan.quantities.values()];
    const add = (name: string, meaning: ColumnMeaning): void => {
      const key = spaced(name);
      for (const one of [key, key.replaceAll(' ', '')]) if (!this.names.has(one)) this.names.set(one, meaning);
    };
    for (const quantity of quantities) add(quantity.id, { role: 'reading', quantity });
    for (const [role, names] of Object.entries(ROLES))
      for (const name of [role, ...names]) add(name, { role: role as ColumnRole });
    for (const quantity of quantities) for (const name of quantity.aliases) add(name, { role: 'reading', quantity });
  }

  /** The likeliest first. */
  known(): string[] {
    const { checks, quantities } = this.plan;
    return [...checks.map(({ quantity }) => quantity.id), 'serial', 'attempt', ...quantities.keys()];
  }

  heading(text: string): SheetHeading | undefined {
    const fits = (meaning: ColumnMeaning | undefined, unit: string): boolean =>
      meaning?.role === 'reading' && takesUnit(meaning.quantity, unit);
    const { name, unit } = splitUnit(text);
    const meaning = this.meaningOf(name);
    // "idd (white)" and "flicker (dB)" are other readings, but "idd (V)" is idd with a mistake in it.
    const qualified = unit === '' || fits(meaning, unit) ? undefined : this.meaningOf(`${name} ${unit}`);
    if (qualified?.role === 'reading') return { ...qualified, text, unit: '' };
    if (meaning && (unit === '' || isKnownUnit(unit) || fits(meaning, unit))) return { ...meaning, text, unit };
    for (const { index, 0: gap } of text.slice(0, LONGEST_HEADING).matchAll(/\s+in\s+|[\s_/,]+/gi)) {
      const head = this.meaningOf(text.slice(0, index));
      const tail = text.slice(index + gap.length);
      if (tail !== '' && fits(head, tail)) return { ...head!, text, unit: tail };
    }
    return undefined;
  }

  private meaningOf(name: string): ColumnMeaning | undefined {
    const key = squashed(name);
    return this.names.get(spaced(name)) ?? this.names.get(key) ?? (this.titles ??= this.checkTitles()).get(key);
  }

  /** A title that two checks share names neither. */
  private checkTitles(): Map<string, ColumnMeaning> {
    const byTitle = groupBy(this.plan.checks, ({ quantity }) => squashed(quantity.title));
    const single = [...byTitle].filter(([title, checks]) => title !== '' && checks.length === 1);
    return new Map(single.map(([title, [check]]) => [title, { role: 'reading', quantity: check!.quantity }]));
  }
}
