import { InputError } from '../../base/input-error.js';
import { listOf } from '../../base/schema-parts.js';
import { convert } from '../../base/units-of-measure.js';
import { entriesOf, within, type Located } from '../../base/yaml/document.js';
import type { Definition } from '../definition.js';
import { givesBounds } from '../limit.js';
import type { Profile } from '../profile.js';
import type { WrittenLimit } from '../schema/limit.js';
import type { WrittenQuantity } from '../schema/quantity.js';
import type { Suite } from '../suites.js';
import { refusePatterns } from './pattern-limits.js';
import { idOnPattern, inPlaceOf, parsePatternText, pictureOf } from './pattern-text.js';

const NAME = /(?<![\w.])[a-z_]\w*\b(?!\s*\()/gi;

/** A pattern as a limit states it. Undefined stands for the suite's own. */
type StatedPattern = Located<string> | undefined;

/**
 * Puts each quantity on the pattern that its limit is stated on. A limit that names none is on the suite's, and a quantity
 * with no bounds follows those that have some. Where a formula needs a reading on another pattern than the reading's own,
 * it gets a second reading, such as idd_mosaic.
 */
export function onStatedPatterns(
  definitions: ReadonlyMap<string, Definition>,
  profile: Located<Profile>,
  suites: readonly Suite[],
): ReadonlyMap<string, Definition> {
  const limits = limitsIn(profile, suites);
  if (![...limits.values()].some(({ value }) => value.pattern !== undefined)) return definitions;
  return new PatternPlan(definitions, limits, Object.keys(profile.value.points ?? {})).definitions();
}

function limitsIn(profile: Located<Profile>, suites: readonly Suite[]): Map<string, Located<WrittenLimit>> {
  const { limits, sequence, conditions } = profile.value;
  const ofSuites = suites.flatMap((suite) =>
    entriesOf(suite, suite.value.checks, 'checks').flatMap(([id, check]): [string, Located<WrittenLimit>][] =>
      check.value.limit ? [[id, within(check, check.value.limit, 'limit')]] : [],
    ),
  );
  const others = [
    ...ofSuites,
    ...entriesOf(profile, sequence, 'sequence'),
    ...entriesOf(profile, conditions, 'conditions'),
  ];
  for (const [, limit] of others) refusePatterns(limit);
  return new Map([...others, ...entriesOf(profile, limits, 'limits')]);
}

class PatternPlan {
  private readonly patterns = new Map<string, StatedPattern>();
  /** The quantities that are another one on a second pattern. */
  private readonly variants = new Map<string, Definition>();

  constructor(
    private readonly usual: ReadonlyMap<string, Definition>,
    private readonly limits: ReadonlyMap<string, Located<WrittenLimit>>,
    private readonly pointSets: readonly string[],
  ) {
    for (const [id, limit] of limits) {
      const isSettled = limit.value.pattern !== undefined || givesBounds(limit.value);
      if (usual.has(id) && isSettled) this.patterns.set(id, this.unlessUsual(id, statedIn(limit)));
    }
    for (const id of usual.keys()) if (this.patterns.has(id)) this.claimInputs(id);
    for (const id of usual.keys()) this.followInputs(id);
  }

  /** Each variant comes after the quantity that it is of. */
  definitions(): Map<string, Definition> {
    const moved = [...this.usual].map(([id, own]): [string, Definition] => [id, this.moved(id, own)]);
    for (const [id, { value }] of this.limits) {
      for (const key of this.usual.has(id) ? Object.keys(value.patterns ?? {}) : []) {
        this.variant(id, statedIn(this.limits.get(idOnPattern(id, key))!));
      }
    }
    const variantsOf = (id: string): [string, Definition][] =>
      [...this.variants].filter(([, { onPattern }]) => onPattern!.of === id);
    return new Map(moved.flatMap((entry) => (this.variants.has(entry[0]) ? [] : [entry, ...variantsOf(entry[0])])));
  }

  private usualPattern(id: string): string | undefined {
    return this.usual.get(id)!.value.pattern;
  }

  /** "White" says nothing new of a contrast, which is read on white and then on black. */
  private unlessUsual(id: string, pattern: StatedPattern): StatedPattern {
    if (!pattern) return undefined;
    const own = parsePatternText(this.usualPattern(id) ?? '');
    const stated = parsePatternText(pattern.value);
    const isKnown = stated.names.every((name) => own.names.includes(name));
    return isKnown && (own.isFullBrightness || !stated.isFullBrightness) ? undefined : pattern;
  }

  private namesIn(id: string): string[] {
    return [...new Set(listOf(this.usual.get(id)!.value.formula).flatMap((text) => text.match(NAME) ?? []))];
  }

  /** The inputs that are read on some pattern. A supply voltage is the same on all. */
  private inputsOf(id: string): string[] {
    return this.namesIn(id).filter((name) => this.usual.has(name) && this.usualPattern(name) !== undefined);
  }

  /** The inputs that are read on the formula's own pattern. In the total power, the backlight's keeps its own. */
  private followers(id: string): string[] {
    const inputs = this.inputsOf(id);
    const pictures = inputs.map((input) => pictureOf(this.usualPattern(input)));
    if (new Set(pictures).size === 1) return inputs;
    return inputs.filter((_, n) => pictures[n] === pictureOf(this.usualPattern(id)));
  }

  private neededOf(input: string, id: string, pattern: StatedPattern): StatedPattern {
    if (!pattern || !this.followers(id).includes(input)) return undefined;
    return this.unlessUsual(input, { ...pattern, value: pictureOf(pattern.value) });
  }

  private claimInputs(id: string): void {
    for (const input of this.inputsOf(id)) {
      if (this.patterns.has(input)) continue;
      this.patterns.set(input, this.neededOf(input, id, this.patterns.get(id)));
      this.claimInputs(input);
    }
  }

  private followInputs(id: string): StatedPattern {
    if (this.patterns.has(id)) return this.patterns.get(id);
    // Set first, since formulas that depend on each other are not refused until later.
    this.patterns.set(id, undefined);
    const pattern = this.unlessUsual(id, this.followers(id).map((input) => this.followInputs(input))[0]);
    this.patterns.set(id, pattern);
    return pattern;
  }

  private isOn(id: string, pattern: StatedPattern): boolean {
    const [own, other] = [this.patterns.get(id), pattern].map((one) => pictureOf(one?.value ?? this.usualPattern(id)));
    return own === other;
  }

  /** A quantity's formulas with each input on the pattern that it must have. Empty where they cannot give that. */
  private formulasOn(id: string, pattern: StatedPattern, isVariant: boolean): string[] {
    const usesPoints = this.namesIn(id).some((name) => this.pointSets.includes(name));
    const isAlike = !isVariant && this.usualPattern(id) === undefined && this.inputsOf(id).length === 0;
    if (this.isOtherPicture(id, pattern) && (usesPoints || (this.followers(id).length === 0 && !isAlike))) return [];
    const inputs = this.inputsOf(id);
    const onNeeded = (input: string): string => {
      const needed = this.neededOf(input, id, pattern);
      if (this.isOn(input, needed)) return input;
      const variant = this.variant(input, needed);
      const [from, to] = [this.variants.get(variant)!, this.usual.get(input)!].map(({ value }) => value.unit ?? '');
      const factor = convert(1, from!, to!);
      return factor === 1 ? variant : `(${variant} * ${factor})`;
    };
    return listOf(this.usual.get(id)!.value.formula).map((text) =>
      text.replace(NAME, (name) => (inputs.includes(name) ? onNeeded(name) : name)),
    );
  }

  private isOtherPicture(id: string, pattern: StatedPattern): boolean {
    return pattern !== undefined && pictureOf(pattern.value) !== pictureOf(this.usualPattern(id));
  }

  private moved(id: string, definition: Definition): Definition {
    const pattern = this.patterns.get(id);
    const value = { ...definition.value };
    if (value.formula !== undefined) value.formula = this.formulasOn(id, pattern, false);
    if (pattern) value.pattern = inPlaceOf(value.pattern, pattern.value);
    if (this.isOtherPicture(id, pattern) && this.usualPattern(id) !== undefined) {
      // These are read on the suite's pattern.
      value.stand_in = undefined;
      if (value.capture?.measure === 'colorimeter') value.capture = undefined;
    }
    return { ...definition, value, usualFormula: listOf(definition.value.formula) };
  }

  /** Defines a quantity on a second pattern, and returns its id. What a lab has said of that id stands. */
  private variant(of: string, stated: StatedPattern): string {
    const parent = this.usual.get(of)!;
    const picture = pictureOf(stated?.value ?? parent.value.pattern);
    const id = idOnPattern(of, picture);
    if (this.variants.has(id)) return id;
    const { title = of, unit, plausible, whole, instrument, pattern: usualPattern } = parent.value;
    const isSame = this.isOn(of, stated);
    const own = this.usual.get(id);
    const value: WrittenQuantity = {
      title: `${title}, on ${picture}`,
      unit,
      plausible,
      whole,
      instrument: isSame ? 'none' : instrument,
      pattern: inPlaceOf(usualPattern, picture),
      ...own?.value,
    };
    if (pictureOf(value.pattern) !== picture || convert(1, value.unit ?? '', unit ?? '') === undefined) {
      const message = `the profile needs ${id} to be ${of} on ${picture}, but it is another quantity here. Rename this one.`;
      throw new InputError({ place: own!.atKey(), message });
    }
    const place = own ?? stated ?? parent;
    const onPattern = { of, unit, isSame };
    this.variants.set(id, { value, at: place.at, atKey: place.atKey, group: own?.group, generic: false, onPattern });
    if (own?.value.unit === undefined) {
      value.formula ??= isSame ? of : this.formulasOn(of, this.unlessUsual(of, stated), true);
    } else if (isSame && own.value.formula === undefined) {
      value.stand_in ??= own.value.unit === unit ? of : undefined;
    }
    return id;
  }
}

function statedIn(limit: Located<WrittenLimit>): StatedPattern {
  const { pattern } = limit.value;
  return pattern === undefined ? undefined : within(limit, pattern, 'pattern');
}
