import { didYouMean } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { listOf } from '../base/schema-parts.js';
import { YES_NO } from '../base/units-of-measure.js';
import type { Definition } from './definition.js';
import { parseFormula } from './formula/parse.js';
import type { Formula, FormulaScope } from './formula/syntax.js';
import { instrumentOf } from './instrument.js';
import { plotsOf } from './plots.js';
import type { ReadingInstrument } from './reading-instrument.js';
import { SIGNAL_MEASURES, type WrittenCapture, type ChromaticityPlot } from './schema/quantity.js';
import type { Signal } from './signals.js';

const MAX_DEPTH = 32;

export interface Quantity {
  id: string;
  title: string;
  unit: string;
  plausible?: { min: number; max: number };
  whole: boolean;
  aliases: readonly string[];
  /** What the panel must show while it is read. */
  pattern?: string;
  /** Each is another way to obtain it, and all that can be computed are judged. */
  formulas: Formula[];
  /** Suffixes under which the formulas' inputs may be repeated. Each location is computed, and the worst counts. */
  locations: readonly string[];
  instrument?: ReadingInstrument;
  capture?: WrittenCapture;
  plot?: ChromaticityPlot;
  family?: Definition['family'];
  onPattern?: Definition['onPattern'];
  /** The reading that is used where this one is absent. */
  standIn?: string;
  /** The angle at which a family of readings falls to a level. */
  sweep?: { points: { id: string; angle: number }[]; level: number };
}

/** A quantity with several formulas has several other forms, and is itself what an instrument shows. */
export function isComputed({ formulas }: Quantity): boolean {
  return formulas.length === 1;
}

export function compileQuantities(
  definitions: ReadonlyMap<string, Definition>,
  scope: FormulaScope,
  signals: ReadonlyMap<string, Signal>,
): Map<string, Quantity> {
  const quantities = new Map<string, Quantity>();
  const plots = plotsOf(definitions);
  for (const [id, definition] of definitions) {
    const { title = id, unit, plausible, whole = false, aliases = [], pattern, stand_in: standIn } = definition.value;
    const refuse = (message: string, key?: string): never => {
      throw new InputError({ place: key ? definition.at(key) : definition.atKey(), message });
    };
    if (unit === undefined) {
      const others = [...definitions].filter(([, other]) => other.value.unit !== undefined).map(([name]) => name);
      return refuse(`unknown quantity "${id}".${didYouMean(id, others)} A new one needs "unit" and "plausible".`);
    }
    if (!plausible && unit !== YES_NO) refuse(`${id} needs "plausible: { min, max }": the values that can be real.`);
    if (standIn !== undefined && definitions.get(standIn)?.value.unit !== unit) {
      refuse(`the stand-in of ${id} must be a known quantity in the same unit.`, 'stand_in');
    }
    const formulas = formulasOf(definition, scope);
    const inputs = formulas.flatMap(({ names }) => names);
    const [locations = [], ...otherLocations] = inputs.map((name) => definitions.get(name)!.value.locations ?? []);
    quantities.set(id, {
      id,
      title,
      unit,
      plausible,
      whole,
      aliases,
      pattern,
      formulas,
      standIn,
      locations: locations.filter((suffix) => otherLocations.every((list) => list.includes(suffix))),
      instrument: instrumentOf(id, definition),
      capture: captureOf(definition, signals),
      plot: plots.get(id),
      family: definition.family,
      onPattern: definition.onPattern,
      sweep: sweepOf(definition, definitions),
    });
  }
  refuseLoops(quantities, definitions);
  return quantities;
}

function formulasOf({ value, at, generic }: Definition, scope: FormulaScope): Formula[] {
  return listOf(value.formula).flatMap((text, index) => {
    try {
      return parseFormula(text, scope, at('formula', index));
    } catch (error) {
      // A shipped formula names point sets that another maker's panel may not have. It can still be typed.
      if (generic && error instanceof InputError) return [];
      throw error;
    }
  });
}

function captureOf(
  { value: { capture }, at }: Definition,
  signals: ReadonlyMap<string, Signal>,
): WrittenCapture | undefined {
  if (!capture || !SIGNAL_MEASURES.some((measure) => measure === capture.measure)) return capture;
  if (signals.has(capture.signal ?? '')) return capture;
  const message = `"${capture.measure}" needs a "signal", one of: ${[...signals.keys()].join(', ')}.`;
  throw new InputError({ place: at('capture', 'signal'), message });
}

function sweepOf(
  { value: { sweep }, at }: Definition,
  definitions: ReadonlyMap<string, Definition>,
): Quantity['sweep'] {
  if (!sweep) return undefined;
  if (!definitions.get(sweep.of)?.value.angles) {
    throw new InputError({ place: at('sweep', 'of'), message: `${sweep.of} must be a reading with "angles: true".` });
  }
  const points = [];
  for (let angle = 0; definitions.has(`${sweep.of}_${angle}`); angle++)
    points.push({ id: `${sweep.of}_${angle}`, angle });
  return { points, level: sweep.falls_to };
}

function refuseLoops(quantities: ReadonlyMap<string, Quantity>, definitions: ReadonlyMap<string, Definition>): void {
  const depths = new Map<string, number>();
  const depthOf = (id: string, users: readonly string[]): number => {
    const refuse = (message: string): never => {
      throw new InputError({ place: definitions.get(id)!.at('formula'), message });
    };
    if (users.includes(id))
      refuse(`${id} is defined by itself: ${[...users.slice(users.indexOf(id)), id].join(' > ')}.`);
    if (users.length + (depths.get(id) ?? 0) > MAX_DEPTH)
      refuse(`formulas depend on each other over ${MAX_DEPTH} deep.`);
    if (!depths.has(id)) {
      const { formulas, standIn } = quantities.get(id)!;
      const inputs = [...formulas.flatMap(({ names }) => names), ...listOf(standIn)];
      depths.set(id, Math.max(0, ...inputs.map((input) => 1 + depthOf(input, [...users, id]))));
    }
    return depths.get(id)!;
  };
  for (const id of quantities.keys()) depthOf(id, []);
}
