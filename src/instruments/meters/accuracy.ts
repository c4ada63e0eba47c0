import { withoutBinaryNoise } from '../../base/interval.js';
import { coded } from '../../base/reason.js';
import { trouble, type MeterSample, type Trouble } from '../instrument.js';

/** ± (percent of the reading + counts of the last digit), as manuals give it. */
export interface Accuracy {
  percent: number;
  counts: number;
}

/** By range, as the meter names it: "500 mA DC". */
export type StatedAccuracy = Readonly<Record<string, Accuracy>>;

export function accuracyAt(value: number, count: number, { percent, counts }: Accuracy): number {
  return withoutBinaryNoise((Math.abs(value) * percent) / 100 + counts * count);
}

/** The lab's figures override the driver's. If it gives any, a range with none is refused: its name may be misspelt. */
export function withStatedAccuracy(sample: MeterSample, stated: StatedAccuracy): MeterSample | Trouble {
  const terms = stated[sample.range];
  if (!terms) {
    const fix = 'Add that range under "accuracy", or choose another.';
    return sample.accuracy
      ? sample
      : trouble(
          coded(
            'meter-accuracy-missing',
            { range: sample.range },
            `the bench file gives no accuracy for "${sample.range}". ${fix}`,
          ),
        );
  }
  const accuracy: MeterSample['accuracy'] = {};
  for (const quantity of ['amps', 'volts'] as const) {
    const value = sample[quantity];
    if (value !== undefined) accuracy[quantity] = accuracyAt(value, sample.resolution?.[quantity] ?? 0, terms);
  }
  return { ...sample, accuracy };
}
