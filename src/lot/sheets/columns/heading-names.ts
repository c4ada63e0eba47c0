import { didYouMean } from '../../../base/did-you-mean.js';
import { InputError } from '../../../base/input-error.js';
import { coded } from '../../../base/reason.js';
import { convert, isKnownUnit } from '../../../base/units-of-measure.js';
import type { Lot } from '../../lot.js';
import { ROLES, spaced, splitUnit, type SheetHeading, type ColumnMeaning, type ColumnRole } from './heading.js';

const LONGEST_HEADING = 200;

const squashed = (name: string): string => spaced(name).replaceAll(' ', '');

/** Knows every name that a sheet's column may have: the lot's own, the quantities' and those of a sheet's structure. */
export class HeadingNames {
  private readonly names = new Map<string, ColumnMeaning>();
  private readonly lotNames = new Map<string, SheetHeading>();
  private readonly cache = new Map<string, SheetHeading>();

  constructor(private readonly lot: Pick<Lot, 'plan' | 'value' | 'at'>) {
    const quantities = [...lot.plan.quantities.values()];
    const add = (name: string, meaning: ColumnMeaning): void => {
      for (const key of [spaced(name), squashed(name)]) if (!this.names.has(key)) this.names.set(key, meaning);
    };
    for (const quantity of quantities) add(quantity.id, { role: 'reading', quantity });
    for (const [role, names] of Object.entries(ROLES))
      for (const name of [role, ...names]) add(name, { role: role as ColumnRole });
    for (const quantity of quantities) for (const name of quantity.aliases) add(name, { role: 'reading', quantity });
    for (const [name, target] of Object.entries(lot.value.columns ?? {})) {
      const heading = this.builtIn(target);
      if (heading.role === 'unknown') {
        const message = `"${target}" is not a quantity.${didYouMean(target, this.knownNames())} Use "ignore" to skip a column.`;
        throw new InputError({
          place: lot.at('columns', name),
          ...coded('column-target-unknown', { target }, message),
        });
      }
      this.lotNames.set(squashed(name), heading);
    }
  }

  heading(text: string): SheetHeading {
    let heading = this.cache.get(text);
    if (!heading) this.cache.set(text, (heading = this.fromLotFile(text) ?? this.builtIn(text)));
    return heading;
  }

  /** A row of headings. Beside a colour's Z, its capital X and Y are tristimulus values and not chromaticities. */
  headings(texts: readonly string[]): SheetHeading[] {
    const bare = texts.map((text) => splitUnit(text).name);
    const names = new Set(bare.map(spaced));
    const hasCase = bare.some((name) => /[\s_][XYZ]$/.test(name));
    return texts.map((text, index) => {
      const [, colour = '', axis = ''] = /^(.+)[\s_]([xyz])$/i.exec(bare[index]!) ?? [];
      const quantity = this.lot.plan.quantities.get(`${spaced(colour)}_tri_${axis.toLowerCase()}`);
      const isTristimulus = quantity && names.has(spaced(`${colour} z`)) && (!hasCase || axis === axis.toUpperCase());
      return isTristimulus ? { role: 'reading', text, unit: splitUnit(text).unit, quantity } : this.heading(text);
    });
  }

  private knownNames(): string[] {
    const { checks, quantities } = this.lot.plan;
    return [...checks.map(({ quantity }) => quantity.id), 'serial', 'attempt', ...quantities.keys()];
  }

  private fromLotFile(text: string): SheetHeading | undefined {
    const { name, unit } = splitUnit(text);
    const whole = this.lotNames.get(squashed(text));
    const target = whole ?? this.lotNames.get(squashed(name));
    return (
      target && {
        ...target,
        text,
        unit: (whole && target.unit) || (isKnownUnit(unit) || !whole ? unit : '') || target.unit,
      }
    );
  }

  private builtIn(text: string): SheetHeading {
    const meaningOf = (name: string): ColumnMeaning | undefined =>
      this.names.get(spaced(name)) ?? this.names.get(squashed(name));
    const fits = (meaning: ColumnMeaning | undefined, unit: string): boolean =>
      meaning?.role === 'reading' && convert(1, unit, meaning.quantity.unit) !== undefined;
    const { name, unit } = splitUnit(text);
    const meaning = meaningOf(name);
    // "idd (mosaic)" is some other reading, but "idd (V)" is idd with a mistake in it.
    if (meaning && (unit === '' || isKnownUnit(unit) || fits(meaning, unit))) return { ...meaning, text, unit };
    for (const { index, 0: gap } of text.slice(0, LONGEST_HEADING).matchAll(/\s+in\s+|[\s_/,]+/gi)) {
      const head = meaningOf(text.slice(0, index));
      const tail = text.slice(index + gap.length);
      if (tail !== '' && fits(head, tail)) return { ...head!, text, unit: tail };
    }
    return { role: 'unknown', text, unit: '' };
  }
}
