import { exactly } from '../base/interval.js';
import { convert, YES_NO } from '../base/units-of-measure.js';
import { evaluate, type Lookup } from '../test-plan/formula/evaluate.js';
import { limitInputs, type Limit } from '../test-plan/limit.js';
import { type Quantity, isComputed } from '../test-plan/quantities.js';
import type { SignalMeasure } from '../test-plan/schema/quantity.js';
import type { Signal } from '../test-plan/signals.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { ANYTHING, exactBand, passingBand, usualValue, type ValueRange } from './bands.js';
import type { LinearForm } from './linear-forms.js';
import type { Derived, Requirement, Values, ModelVariable } from './solve.js';
import type { ReadingSources } from './sources.js';
import { timelineOf, type Timeline } from './timeline.js';

const SPREAD = 0.02;
// A lab supply is set, and so varies less than a panel does.
const SUPPLY_SPREAD = 0.003;
// A count with fewer allowed values than this has no room for margins.
const NARROW_COUNT = 10;
const RAIL_OVER_THRESHOLD = 1.25;
const SPREADS_IN_BAND = 14;
const MAX_DECIMALS = 12;
const STEPS_IN_SPREAD = 8;
const COUNTED_UNITS = [YES_NO, 'clocks', 'lines'];
const USUAL_INTERVAL_MS = 20;
// A datasheet may allow a rail seconds to fall, but a usual one is quick.
const SLOW_RAMP_MS = 100;
const PAUSE_REACH_MS = 1000;
const USUAL_VOLTS = 3.3;
const USUAL_LUMINANCE = 250;
// How much dimmer an edge-lit panel is in its corners.
const SHADING = 0.14;

/** What a signal does where the profile does not say. */
const USUAL_SIGNAL: Partial<Record<SignalMeasure, [number, string]>> = {
  level: [USUAL_VOLTS, 'V'],
  high: [USUAL_VOLTS, 'V'],
  low: [0.05, 'V'],
  frequency: [200, 'Hz'],
  duty: [50, '%'],
};

/** The sRGB primaries and white, for a datasheet that leaves its colours TBD. */
const USUAL_COLOURS = new Map([
  ['red', { x: 0.64, y: 0.33 }],
  ['green', { x: 0.3, y: 0.6 }],
  ['blue', { x: 0.15, y: 0.06 }],
  ['white', { x: 0.3127, y: 0.329 }],
]);

function usualCoordinate({ plot }: Quantity): number | undefined {
  return plot && USUAL_COLOURS.get(plot.chromaticity)?.[plot.axis];
}

export function isCounted({ whole, unit }: Quantity): boolean {
  return whole || COUNTED_UNITS.includes(unit);
}

export function possibleSpan({ plausible }: Quantity): ValueRange {
  return { low: plausible?.min ?? 0, high: plausible?.max ?? 1 };
}

/** A simulated panel: the numbers that are chosen for each unit, and every quantity that follows from them. */
export class PanelModel {
  readonly variables: ModelVariable[] = [];
  readonly timeline: Timeline | undefined;
  private readonly known = new Map<string, Derived | undefined>();

  constructor(
    readonly plan: TestPlan,
    readonly sources: ReadingSources,
  ) {
    const { columns, shown, signals, intervals } = sources;
    this.timeline = signals.length > 0 ? timelineOf(intervals, signals, (rail) => this.voltsOf(rail)) : undefined;
    const { gaps = [], dependent = new Map<string, LinearForm>() } = this.timeline ?? {};
    for (const quantity of new Set([...columns, ...shown, ...intervals.map(({ id }) => plan.quantities.get(id)!)])) {
      if (!dependent.has(quantity.id)) this.declare(quantity.id, this.variableFor(quantity));
    }
    for (const [name, { usual, isPause }] of gaps) {
      const reach = isPause ? PAUSE_REACH_MS : undefined;
      this.declare(name, { usual, possible: ANYTHING, spread: SPREAD * usual, reach, decimals: 2, isWhole: false });
    }
    for (const [id, form] of dependent) this.known.set(id, this.linear(form));
  }

  /** Undefined for a quantity that the simulated files do not give. */
  derived(id: string): Derived | undefined {
    if (!this.known.has(id)) this.known.set(id, this.follow(this.plan.quantities.get(id)!));
    return this.known.get(id);
  }

  lookup(values: Values): Lookup {
    return (id) => {
      const derived = this.derived(id);
      return derived && exactly(derived.at(values));
    };
  }

  linear(form: LinearForm): Derived {
    const terms = [...form].map(([name, factor]) => ({ index: this.known.get(name)!.inputs[0]!, factor }));
    return {
      inputs: terms.map(({ index }) => index),
      at: (values) => terms.reduce((sum, { index, factor }) => sum + factor * values[index]!, 0),
    };
  }

  limitOf(id: string): Limit | undefined {
    return this.plan.checks.find(({ quantity }) => quantity.id === id)?.limit ?? this.plan.limits.get(id);
  }

  /** A signal's level, frequency or duty on one unit, in V, Hz or %. */
  signalValue(signal: Signal, measure: SignalMeasure, values: Values): number {
    const [usual, unit] = USUAL_SIGNAL[measure]!;
    const quantity = this.showing(signal, measure);
    if (!quantity) return measure === 'level' ? this.voltsOf(signal) : usual;
    const value = this.derived(quantity.id)?.at(values) ?? this.usualOf(quantity);
    return convert(value, quantity.unit, unit) ?? usual;
  }

  /** The voltages at which a signal's edges are timed. */
  thresholdsOf(signal: Signal): number[] {
    const edges = this.sources.intervals.flatMap(({ from, to }) => [from, to]);
    const stated = edges.map((edge) => (edge.signal === signal && edge.at?.unit === 'V' ? edge.at.value : undefined));
    return [...stated, signal.high, signal.low].filter((volts) => volts !== undefined);
  }

  /** What holds even of a bad unit: every value is plausible, and the power cycle is one. */
  physics(): Requirement[] {
    const plausible = [...this.plan.quantities.values()].flatMap((quantity) => {
      const derived = isComputed(quantity) && this.matters(quantity) ? this.derived(quantity.id) : undefined;
      const band = exactBand(possibleSpan(quantity));
      return derived ? [{ ...derived, band: () => band }] : [];
    });
    const cycle = (this.timeline?.shortest ?? []).map(([form, low]) => {
      const band = { low, high: Infinity, lowMargin: low / 4, highMargin: 0 };
      return { ...this.linear(form), band: () => band };
    });
    return [...plausible, ...cycle];
  }

  /** That each quantity is within its limit, whether or not these suites check it. */
  limits(): Requirement[] {
    return [...this.plan.quantities.values()].flatMap((quantity): Requirement[] => {
      const { id } = quantity;
      const limit = this.limitOf(id);
      const derived = limit && this.derived(id);
      if (!limit || !derived) return [];
      const possible = this.spanOf(quantity, limit);
      if (limitInputs(limit).length > 0)
        return [{ ...derived, id, band: (values) => passingBand(limit, possible, this.lookup(values)) }];
      const band = passingBand(limit, possible, () => undefined);
      const fixed =
        isCounted(quantity) && band.high - band.low < NARROW_COUNT && !hasOpenEnd(limit) ? exactBand(band) : band;
      return [{ ...derived, id, band: () => fixed }];
    });
  }

  /** Whether it has a limit, or something that has one is computed from it. */
  private matters({ id }: Quantity): boolean {
    const users = [...this.plan.quantities.values()].filter(({ formulas }) => formulas[0]?.names.includes(id));
    return this.limitOf(id) !== undefined || users.some((user) => this.matters(user));
  }

  private isInterval({ id }: Quantity): boolean {
    return this.plan.intervals.some((interval) => interval.id === id);
  }

  private isRamp({ id }: Quantity): boolean {
    const { from, to } = this.plan.intervals.find((interval) => interval.id === id) ?? {};
    return from?.signal.kind === 'rail' && from.signal === to?.signal && from.event === to.event;
  }

  /** An interval's edges come in the order drawn, unless its limit is negative. */
  private spanOf(quantity: Quantity, limit: Limit | undefined): ValueRange {
    const span = possibleSpan(quantity);
    return this.isInterval(quantity) && !limit?.statements[0].range.lower ? { ...span, low: 0 } : span;
  }

  private showing(signal: Signal, measure: SignalMeasure): Quantity | undefined {
    const named = measure === 'level' ? this.plan.quantities.get(signal.id) : undefined;
    const shown = this.sources.shown.find(
      ({ capture }) => capture!.signal === signal.id && capture!.measure === measure,
    );
    return shown ?? (named?.unit === 'V' ? named : undefined);
  }

  private voltsOf(rail: Signal): number {
    const level = this.showing(rail, 'level');
    if (level && this.limitOf(level.id)) return convert(this.usualOf(level), level.unit, 'V')!;
    return Math.max(USUAL_VOLTS, ...this.thresholdsOf(rail).map((volts) => RAIL_OVER_THRESHOLD * volts));
  }

  private usualOf(quantity: Quantity): number {
    const limit = this.limitOf(quantity.id);
    const span = this.spanOf(quantity, limit);
    const point = this.plan.points.find(({ id }) => id === quantity.id);
    if (point) {
      const { width, height } = this.plan.profile.panel.active_area;
      const shade = 1 - 2 * SHADING * ((point.x / width - 0.5) ** 2 + (point.y / height - 0.5) ** 2);
      return usualValue(limit, span, USUAL_LUMINANCE * shade);
    }
    const { lower, upper } = limit?.statements[0].range ?? {};
    const own = usualValue(limit, span, (lower ?? upper) ? undefined : usualCoordinate(quantity));
    if (this.isRamp(quantity) && own > SLOW_RAMP_MS) return usualValue(limit, span, USUAL_INTERVAL_MS);
    if (this.isInterval(quantity)) return upper ? own : Math.max(own, USUAL_INTERVAL_MS);
    const measure = quantity.capture?.measure as SignalMeasure;
    const [usual, unit] = USUAL_SIGNAL[measure] ?? [];
    const isSettled = (measure === 'level' || measure === 'frequency') && (lower ?? upper);
    return usual === undefined || isSettled ? own : usualValue(limit, span, convert(usual, unit!, quantity.unit));
  }

  private variableFor(quantity: Quantity): ModelVariable {
    const usual = this.usualOf(quantity);
    const possible = possibleSpan(quantity);
    const isWhole = isCounted(quantity);
    const limit = this.limitOf(quantity.id);
    const { low, high } = limit ? passingBand(limit, possible, () => undefined) : possible;
    const isSet = [...this.plan.limits.values()].some(({ written }) => written.stated_at?.[quantity.id]);
    const spreads = [(isSet ? SUPPLY_SPREAD : SPREAD) * Math.abs(usual), (high - low) / SPREADS_IN_BAND].filter(
      (size) => size > 0,
    );
    const spread = usual === 0 || spreads.length === 0 ? Math.min(SPREAD, ...spreads) : Math.min(...spreads);
    const decimals = isWhole ? 0 : Math.min(MAX_DECIMALS, Math.max(0, Math.ceil(Math.log10(STEPS_IN_SPREAD / spread))));
    return { usual: isWhole ? Math.round(usual) : usual, possible, spread, decimals, isWhole };
  }

  private declare(name: string, variable: ModelVariable): void {
    const index = this.variables.push(variable) - 1;
    this.known.set(name, { inputs: [index], at: (values) => values[index]! });
  }

  private follow({ formulas, standIn }: Quantity): Derived | undefined {
    const formula = formulas.find(({ names }) => names.every((name) => this.derived(name)));
    if (!formula) return standIn === undefined ? undefined : this.derived(standIn);
    return {
      inputs: [...new Set(formula.names.flatMap((name) => this.derived(name)!.inputs))],
      at: (values) => evaluate(formula.root, this.lookup(values))?.value ?? NaN,
    };
  }
}

function hasOpenEnd({ statements }: Limit): boolean {
  return statements.some(({ range: { lower, upper } }) => lower?.exclusive || upper?.exclusive);
}
