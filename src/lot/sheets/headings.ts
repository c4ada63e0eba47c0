import { distance } from 'fastest-levenshtein';
import { didYouMean, nearest } from '../../base/did-you-mean.js';
import { InputError } from '../../base/input-error.js';
import { convert, isKnownUnit } from '../../base/units-of-measure.js';
import { CONDITIONS } from '../../test-plan/conditions.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { Lot } from '../lot.js';

const ROLES = {
  serial: ['serial', 'serial number', 'serial no', 'serial nr', 's/n', 'panel serial', 'panel s/n', 'unit serial'],
  attempt: ['attempt'],
  quantity: ['quantity', 'parameter', 'measurement', 'item'],
  value: ['value', 'reading', 'measured', 'measured value'],
  unit: ['unit', 'units', 'uom'],
  uncertainty: ['uncertainty'],
  instrument: ['instrument', 'meter'],
  note: [
    'reason',
    'range',
    'count',
    'spread',
    'note',
    'notes',
    'comment',
    'comments',
    'remark',
    'remarks',
    'operator',
    'inspector',
    'date',
    'time',
  ],
  ignore: [],
} as const;

export type Role = keyof typeof ROLES;

/** What a column holds. `unit` is empty where the heading gives none. */
export type Heading =
  | { role: Role; text: string; unit: string }
  | { role: 'reading'; text: string; unit: string; quantity: Quantity }
  | { role: 'unknown'; text: string; unit: string };

type Meaning = { role: Role } | { role: 'reading'; quantity: Quantity };

function spaced(name: string): string {
  const folded = name.normalize('NFKC').toLowerCase().replace(/['′’]/g, ' prime');
  return folded.replace(/[\s_./\\#:*,-]+/g, ' ').trim();
}

const squashed = (name: string): string => spaced(name).replaceAll(' ', '');

/** Splits "idd (A)" and "idd [mA]". A dash in the brackets means no unit. */
function bracketed(text: string): [string, string] | undefined {
  const match = /^([^]{1,200}?)\s*[([（［]([^()[\]（）［］]*)[)\]）］]$/.exec(text);
  return match ? [match[1]!, match[2]!.trim().replace(/^[-–—]$/, '')] : undefined;
}

/** Knows every name that a sheet's column may have: the lot's own, the quantities' and those of a sheet's structure. */
export class Vocabulary {
  private readonly names = new Map<string, Meaning>();
  private readonly lotNames = new Map<string, Heading>();
  private readonly seen = new Map<string, Heading>();

  constructor(private readonly lot: Pick<Lot, 'plan' | 'value' | 'at'>) {
    const quantities = [...lot.plan.quantities.values()];
    const add = (name: string, meaning: Meaning): void => {
      for (const key of [spaced(name), squashed(name)]) if (!this.names.has(key)) this.names.set(key, meaning);
    };
    for (const quantity of quantities) add(quantity.id, { role: 'reading', quantity });
    for (const [role, names] of Object.entries(ROLES))
      for (const name of [role, ...names]) add(name, { role: role as Role });
    for (const quantity of quantities) for (const name of quantity.aliases) add(name, { role: 'reading', quantity });
    for (const [name, target] of Object.entries(lot.value.columns ?? {})) {
      const heading = this.standard(target);
      if (heading.role === 'unknown') {
        const message = `"${target}" is not a quantity.${didYouMean(target, this.known())} Use "ignore" to skip a column.`;
        throw new InputError({ place: lot.at('columns', name), message });
      }
      this.lotNames.set(squashed(name), heading);
    }
  }

  heading(text: string): Heading {
    let heading = this.seen.get(text);
    if (!heading) this.seen.set(text, (heading = this.renamed(text) ?? this.standard(text)));
    return heading;
  }

  /** A row of headings. Beside a colour's Z, its capital X and Y are tristimulus values and not chromaticities. */
  headings(texts: readonly string[]): Heading[] {
    const bare = texts.map((text) => bracketed(text)?.[0] ?? text);
    const names = new Set(bare.map(spaced));
    const hasCase = bare.some((name) => /[\s_][XYZ]$/.test(name));
    return texts.map((text, index) => {
      const [, colour = '', axis = ''] = /^(.+)[\s_]([xyz])$/i.exec(bare[index]!) ?? [];
      const quantity = this.lot.plan.quantities.get(`${spaced(colour)}_tri_${axis.toLowerCase()}`);
      const isTristimulus = quantity && names.has(spaced(`${colour} z`)) && (!hasCase || axis === axis.toUpperCase());
      return isTristimulus ? { role: 'reading', text, unit: bracketed(text)?.[1] ?? '', quantity } : this.heading(text);
    });
  }

  /** The quantity that an unknown heading may mean: near in spelling, in a unit that fits, and not among `taken`. */
  nearestTo(text: string, statedUnit: string, taken: readonly Heading[]): string | undefined {
    const [name, inBrackets] = bracketed(text) ?? [text, ''];
    const unit = [inBrackets, statedUnit].find((one) => one !== '' && isKnownUnit(one));
    const { checks, quantities } = this.lot.plan;
    const candidates = [...checks.map(({ quantity }) => quantity), ...quantities.values()].filter((quantity) => {
      if (taken.some((heading) => heading.role === 'reading' && heading.quantity === quantity)) return false;
      // "Luminance" is two letters from "illuminance".
      return unit === undefined ? !(quantity.id in CONDITIONS) : convert(1, unit, quantity.unit) !== undefined;
    });
    const given = spaced(name).replaceAll(' ', '_');
    const ids = candidates.map(({ id }) => id);
    const best = nearest(given, ids);
    const isClose =
      best !== undefined && distance(given.slice(0, 80), best) <= Math.min(given.length, best.length) / 3 + 0.5;
    return isClose && best.length > 3 ? best : ids.find((id) => `_${given}_`.includes(`_${id}_`));
  }

  private known(): string[] {
    const { checks, quantities } = this.lot.plan;
    return [...checks.map(({ quantity }) => quantity.id), 'serial', 'attempt', ...quantities.keys()];
  }

  private renamed(text: string): Heading | undefined {
    const [name, unit] = bracketed(text) ?? [text, ''];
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

  private standard(text: string): Heading {
    const meaningOf = (name: string): Meaning | undefined =>
      this.names.get(spaced(name)) ?? this.names.get(squashed(name));
    const fits = (meaning: Meaning | undefined, unit: string): boolean =>
      meaning?.role === 'reading' && convert(1, unit, meaning.quantity.unit) !== undefined;
    const [name, unit] = bracketed(text) ?? [text, ''];
    const meaning = meaningOf(name);
    // "idd (mosaic)" is some other reading, but "idd (V)" is idd with a mistake in it.
    if (meaning && (unit === '' || isKnownUnit(unit) || fits(meaning, unit))) return { ...meaning, text, unit };
    for (const { index, 0: gap } of text.slice(0, 200).matchAll(/\s+in\s+|[\s_/,]+/gi)) {
      const [head, tail] = [meaningOf(text.slice(0, index)), text.slice(index + gap.length)];
      if (tail !== '' && fits(head, tail)) return { ...head!, text, unit: tail };
    }
    return { role: 'unknown', text, unit: '' };
  }
}
