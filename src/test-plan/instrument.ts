import { InputError } from '../base/input-error.js';
import { listOf } from '../base/schema-parts.js';
import { convert, dimensionOf } from '../base/units-of-measure.js';
import { isShippedKey, type Definition } from './definition.js';
import type { LightPart, MeterMeasure, Rail, ReadingInstrument } from './reading-instrument.js';
import type { InstrumentName } from './schema/quantity.js';
import { undeclaredInstrument } from './undeclared.js';

interface InstrumentRule {
  instrument: ReadingInstrument;
  fits: (unitOfMeasure: string) => boolean;
  /** The unit of measure that an error suggests. */
  usual: string;
}

function meter(rail: Rail, measure: MeterMeasure, usual: string): InstrumentRule {
  return {
    instrument: { kind: 'meter', rail, measure },
    fits: (unit) => dimensionOf(unit) === dimensionOf(usual),
    usual,
  };
}

// The station converts what a meter gives, and records what the light meter gives as it is.
function light(part: LightPart, usual: string): InstrumentRule {
  return { instrument: { kind: 'light', part }, fits: (unit) => convert(1, unit, usual) === 1, usual };
}

const RULES: Record<Exclude<InstrumentName, 'none'>, InstrumentRule> = {
  'vdd voltage': meter('vdd', 'volts', 'V'),
  'vdd current': meter('vdd', 'amps', 'mA'),
  'vled voltage': meter('vled', 'volts', 'V'),
  'vled current': meter('vled', 'amps', 'mA'),
  'light luminance': light('luminance', 'cd/m²'),
  'light x': light('x', ''),
  'light y': light('y', ''),
};

/** Undefined for a quantity that is typed, captured or computed. */
export function instrumentOf(id: string, definition: Definition): ReadingInstrument | undefined {
  const name = definition.value.instrument;
  if (name === undefined) return undeclaredInstrument(id, definition.value);
  if (name === 'none') return undefined;
  const problem = problemOf(id, name, definition);
  if (problem === undefined) return RULES[name].instrument;
  // A lab may give a shipped quantity another unit of measure or a formula. The shipped instrument then does not apply.
  if (isShippedKey(definition, 'instrument')) return undefined;
  throw new InputError({ place: definition.at('instrument'), message: problem });
}

function problemOf(id: string, name: keyof typeof RULES, { value, family }: Definition): string | undefined {
  const { instrument, fits, usual } = RULES[name];
  const { unit = '', formula, pattern } = value;
  if (!fits(unit)) {
    const fix = `Change "unit" to "${usual}", or change or remove "instrument".`;
    return `${id} is in ${unit || 'no unit'}, which the instrument "${name}" does not give. ${fix}`;
  }
  if (listOf(formula).length === 1) {
    return `${id} is computed by its formula, so no instrument reads it. Move "instrument" to the formula's inputs.`;
  }
  if (instrument.kind === 'light' && pattern === undefined && !family) {
    return `the light meter needs to know what the panel shows for ${id}. Add a "pattern", such as white.`;
  }
  return undefined;
}
