import type { Bench, MeterSample, Trouble } from '../../instruments/instrument.js';
import type { Rail } from '../../test-plan/reading-instrument.js';
import type { PatternScreen } from '../patterns/screen.js';
import type { SimulatedPanel } from './simulation/panel.js';
import type { Step } from './steps.js';

export const RAILS: readonly Rail[] = ['vdd', 'vled'];
export const NO_INSTRUMENTS: Bench = { instruments: [], close: () => Promise.resolve() };

/** The instruments, the panel's screen, and what the meters last said. */
export class Equipment {
  latest: Partial<Record<Rail, MeterSample | Trouble>> = {};
  /** Why the bench file was not used. */
  fault?: string;
  private givesVolts: Partial<Record<Rail, boolean>> = {};

  constructor(
    public bench: Bench,
    readonly screen: PatternScreen,
    readonly simulation?: SimulatedPanel,
  ) {
    this.use(bench);
  }

  /** Changes to other instruments. The caller closes those that were in use. */
  use(bench: Bench): void {
    this.bench = bench;
    this.latest = {};
    this.givesVolts = {};
    for (const rail of RAILS) {
      bench[rail]?.listen((event) => {
        this.latest[rail] = event;
        if (event.kind === 'sample') this.givesVolts[rail] = event.volts !== undefined;
      });
    }
  }

  /** The name of the instrument that can take a step. A multimeter in series with a rail cannot give its voltage. */
  instrumentFor({ method }: Step): string | undefined {
    if (method.kind === 'light') return this.bench.light?.name;
    if (method.kind !== 'meter' || (method.measure === 'volts' && !this.givesVolts[method.rail])) return undefined;
    return this.bench[method.rail]?.name;
  }
}
