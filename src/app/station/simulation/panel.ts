import { convert } from '../../../base/units-of-measure.js';
import { pictureOf } from '../../../test-plan/patterns/pattern-text.js';
import type { Rail, MeterMeasure } from '../../../test-plan/reading-instrument.js';
import { BLACK, type PatternPatch, type Rgb } from '../../patterns/catalogue.js';
import { colourAt, pixelAt, type Spot } from '../../patterns/drawing.js';
import type { PatternScreen } from '../../patterns/screen.js';
import type { Step } from '../steps.js';
import type { SimulatedUnit } from './unit.js';

/** A serial that holds this is a panel with a dim corner and too much logic current. */
const FAULTY = /fail/i;
const GAMMA = 2.2;
const USUAL = { vdd: { volts: 3.3, amps: 0.15 }, vled: { volts: 12, amps: 0.18 } };
const FAULTY_LOAD = 1.6;
/** The share of its logic current on black that the panel does not draw on white. */
const SAVING_ON_WHITE = 0.25;

/** By which of red, green and blue are lit: the colour's name, and its share of white's luminance. */
const COLOURS: Record<string, [string, number]> = {
  '111': ['white', 1],
  '100': ['red', 0.22],
  '010': ['green', 0.66],
  '001': ['blue', 0.12],
  '011': ['cyan', 0.78],
  '110': ['yellow', 0.88],
  '101': ['magenta', 0.34],
};

/** A normally white panel that answers to whatever the pattern screen is showing. */
export class SimulatedPanel {
  /** Half an hour's warm-up passes in six seconds. */
  readonly msPerMinute = 200;
  unit?: SimulatedUnit;
  probe: Spot = { x: 0, y: 0 };

  /** `delayScale` multiplies the time that the panel takes to settle, and the colorimeter to measure. */
  constructor(
    private readonly screen: PatternScreen,
    readonly delayScale = 1,
  ) {}

  rail(rail: Rail): { volts: number; amps: number } {
    if (!this.unit) return { volts: 0, amps: 0 };
    const namesPatterns = this.unit.plan.checks.some(({ limit }) => limit.written.pattern !== undefined);
    const amps = (namesPatterns ? this.onRail(rail, 'amps', true) : undefined) ?? this.usualAmps(rail);
    const volts = this.onRail(rail, 'volts', false) ?? USUAL[rail].volts;
    return { volts, amps: amps * (rail === 'vdd' && this.isFaulty ? FAULTY_LOAD : 1) };
  }

  light(): { luminance: number; x?: number; y?: number } {
    const { plan, value } = this.unit!;
    const { panel } = plan.profile;
    const { x, y } = this.probe;
    const distance = (spot: Spot): number => Math.hypot(spot.x - x, spot.y - y);
    const nearest = plan.points.filter(({ id }) => value(id)).sort((a, b) => distance(a) - distance(b))[0];
    const isDim = this.isFaulty && x > panel.active_area.width * 0.9 && y < panel.active_area.height * 0.1;
    const white = (value(nearest?.id ?? 'lum_white') ?? 200) * (isDim ? 0.5 : 1);
    const colour = colourAt(this.patches, pixelAt(this.probe, panel));
    const [name, share] = COLOURS[colour.map((level) => Number(level > 0)).join('')] ?? [];
    if (share === undefined) return { luminance: value('lum_black') ?? white / 500 };
    const level = Math.max(...colour) / 255;
    // Dark pixels elsewhere disturb a mid grey.
    const crosstalk = name === 'white' && level < 1 ? 1 + 0.1 * (level - this.meanLevel) : 1;
    return { luminance: white * share * level ** GAMMA * crosstalk, x: value(`${name}_x`), y: value(`${name}_y`) };
  }

  /** What a simulated scope would save for a step. */
  captureFor({ method }: Step): SimulatedUnit['powerCycle'] {
    return method.kind === 'capture' && method.file === 'sequence' ? this.unit?.powerCycle : undefined;
  }

  /** On a pattern for which the profile gives no current. */
  private usualAmps(rail: Rail): number {
    const load = rail === 'vdd' ? 1 - SAVING_ON_WHITE * this.meanLevel : 1;
    return load * (this.onRail(rail, 'amps', false) ?? USUAL[rail].amps);
  }

  /** In volts or amperes: the unit's value of the first reading that the suites take from this meter. */
  private onRail(rail: Rail, measure: MeterMeasure, isOnThisPattern: boolean): number | undefined {
    const { plan, value } = this.unit!;
    for (const { id, unit, instrument, pattern } of plan.quantities.values()) {
      const isRead = instrument?.kind === 'meter' && instrument.rail === rail && instrument.measure === measure;
      const isShown = isRead && pictureOf(pattern) === this.screen.view.drawing?.title;
      const amount = (isOnThisPattern ? isShown : isRead) ? value(id) : undefined;
      if (amount !== undefined) return convert(amount, unit, measure === 'amps' ? 'A' : 'V')!;
    }
    return undefined;
  }

  private get isFaulty(): boolean {
    return FAULTY.test(this.unit!.serial);
  }

  private get patches(): PatternPatch[] {
    const { frames = [], frameMs = 1 } = this.screen.view.drawing ?? {};
    return frames[Math.floor(Date.now() / frameMs) % frames.length] ?? [];
  }

  /** From 0 for black to 1 for white. */
  private get meanLevel(): number {
    const [ground, ...others] = this.patches;
    const level = (colour: Rgb): number => (colour[0] + colour[1] + colour[2]) / (3 * 255);
    const base = level(ground?.colour ?? BLACK);
    const share = ({ width, height, mask = [[1]] }: PatternPatch): number => {
      const painted = mask.flat().filter(Boolean).length / mask.flat().length;
      return (painted * width * height) / (ground!.width * ground!.height);
    };
    return others.reduce((mean, patch) => mean + share(patch) * (level(patch.colour) - base), base);
  }
}
