import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { amountIn, convert, parseAmount } from '../base/units-of-measure.js';
import { entriesOf, within, type Located } from '../base/yaml/document.js';
import { FILE_KINDS } from '../test-plan/schema/quantity.js';
import type { Signal } from '../test-plan/signals.js';
import type { WrittenLot, WrittenProbe } from './schema.js';

/** Which channel carries a signal, and what to multiply its values by. */
export interface Probe {
  channel: string;
  factor?: number;
  /** The scale was written like "1 mV": it says what a 1 in the file stands for, and is not a probe's ratio. */
  isStep?: boolean;
}

/** By file stem, then by signal. */
export type ProbeSets = ReadonlyMap<string, ReadonlyMap<string, Probe>>;

export function probeSetsOf(lot: Located<WrittenLot>, signals: ReadonlyMap<string, Signal>): ProbeSets {
  return new Map(
    entriesOf(lot, lot.value.captures, 'captures').map(([stem, set]) => {
      if (!FILE_KINDS.some((kind) => stem.toLowerCase().startsWith(kind))) {
        const fix = didYouMean(stem, FILE_KINDS) || ` Names begin with one of: ${FILE_KINDS.join(', ')}.`;
        throw new InputError({
          place: set.atKey(),
          ...coded(
            'unknown-capture-name',
            { name: stem, near: suggestion(stem, FILE_KINDS), kinds: FILE_KINDS },
            `no capture file can be called "${stem}".${fix}`,
          ),
        });
      }
      const probes = entriesOf(set, set.value).map(([id, entry]): [string, Probe] => {
        const signal = signals.get(id);
        if (!signal) {
          const fix = didYouMean(id, signals.keys()) || ` Signals: ${[...signals.keys()].join(', ')}.`;
          throw new InputError({
            place: entry.atKey(),
            ...coded(
              'unknown-signal',
              { id, near: suggestion(id, signals.keys()), signals: [...signals.keys()] },
              `unknown signal "${id}".${fix}`,
            ),
          });
        }
        const written = typeof entry.value === 'string' ? { channel: entry.value } : entry.value;
        return [
          id,
          {
            channel: written.channel,
            ...(stepOf(written, signal) ?? { factor: factorOf(within(entry, written), signal) }),
          },
        ];
      });
      return [stem, new Map(probes)];
    }),
  );
}

function stepOf({ scale, shunt }: WrittenProbe, { kind }: Signal): Omit<Probe, 'channel'> | undefined {
  const amount = scale === undefined || shunt !== undefined ? undefined : parseAmount(scale);
  const factor = amount?.unit && convert(amount.value, amount.unit, kind === 'current' ? 'A' : 'V');
  return factor ? { factor, isStep: true } : undefined;
}

function factorOf({ value: { scale, shunt }, at }: Located<WrittenProbe>, signal: Signal): number | undefined {
  const usable = (factor: number | undefined, key: string, example: string): number => {
    if (factor !== undefined && Number.isFinite(factor) && factor !== 0) return factor;
    throw new InputError({
      place: at(key),
      ...coded(
        'probe-does-not-fit',
        { key, signal: signal.id, example },
        `this ${key} does not fit ${signal.id}. Write it like ${example}.`,
      ),
    });
  };
  const isCurrent = signal.kind === 'current';
  if (scale !== undefined && shunt !== undefined) {
    throw new InputError({ place: at('shunt'), ...coded('scale-or-shunt', {}, 'give "scale" or "shunt", not both.') });
  }
  if (shunt !== undefined) {
    return usable(isCurrent ? 1 / (amountIn(shunt, 'ohm') ?? NaN) : undefined, 'shunt', '"0.1 ohm", on a current');
  }
  if (scale === undefined) return undefined;
  return usable(ratioOf(scale, isCurrent ? 'A' : 'V'), 'scale', isCurrent ? '"10 A/V" or "100 mV/A"' : '10');
}

/** Reads 10, "10x", "10 A/V" or "100 mV/A" as so many of the signal's unit per volt. */
function ratioOf(written: number | string, unit: string): number | undefined {
  const amount = parseAmount(written);
  if (!amount || /^[x×]?$/i.test(amount.unit)) return amount?.value;
  const [top = '', bottom = '', extra] = amount.unit.split('/');
  const per = (upper: string, lower: string): number =>
    (convert(amount.value, top, upper) ?? NaN) / (convert(1, bottom, lower) ?? NaN);
  return extra === undefined ? per(unit, 'V') || 1 / per('V', unit) : undefined;
}
