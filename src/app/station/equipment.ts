import type { Bench, MeterSample, Trouble } from '../../instruments/instrument.js';
import type { PatternScreen } from '../patterns/screen.js';
import type { SimulatedPanel } from './simulation/panel.js';
import type { Rail, Step } from './steps.js';

/** The instruments, the panel's screen, and what the meters last said. */
export class Equipment {
  readonly latest: Partial<Record<Rail, MeterSample | Trouble>> = {};
  private readonly givesVolts: Partial<Record<Rail, boolean>> = {};

  constructor(
    readonly bench: Bench,
    readonly screen: PatternScreen,
    readonly simulation?: SimulatedPanel,
  ) {
    for (const rail of ['vdd', 'vled'] as const) {
      bench[rail]?.listen((event) => {
        this.latest[rail] = event;
        if (event.kind === 'sample') this.givesVolts[rail] = event.volts !== undefined;
      });
    }
  }

  /** The name of the instrument that can take a step. A multimeter in series with a rail cannot give its voltage. */
  instrumentFor({ means }: Step): string | undefined {
    if (means.kind === 'light') return this.bench.light?.name;
    if (means.kind !== 'meter' || (means.measure === 'volts' && !this.givesVolts[means.rail])) return undefined;
    return this.bench[means.rail]?.name;
  }
}
