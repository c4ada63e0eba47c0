import { randomBytes } from 'node:crypto';
import { InputError } from '../base/input-error.js';
import { numberText } from '../base/number-text.js';
import { drawSample } from '../sampling/draw-sample.js';
import { chanceForLot, risksOf, type Risks } from '../sampling/risks.js';
import { samplingPlan, type SamplingPlan } from '../sampling/sampling-plan.js';
import { AQLS, INSPECTION_LEVELS, SEVERITIES } from '../sampling/terms.js';
import { columns } from './columns.js';
import { printJson, printLines } from './print.js';
import { wholeNumber } from './whole-number.js';

export interface SamplingPlanFlags {
  lotSize?: string;
  aql?: string;
  level: string;
  severity: string;
  n?: string;
  ac: string;
  serials?: string;
  seed?: string;
  json?: true;
}

interface ChosenSamplingPlan {
  numbers: Omit<SamplingPlan, 'codeLetter'> & { codeLetter?: string };
  aql?: number;
  title: string;
}

const MAX_LOT_SIZE = 1e9;
const MAX_SAMPLE_SIZE = 100_000;
const MAX_ACCEPTANCE_NUMBER = 1000;
const SEED_BYTES = 8;

function refuse(message: string): never {
  throw new InputError({ message });
}

function oneOf<Option>(
  flag: string,
  given: string,
  options: readonly Option[],
  matches: (option: Option) => boolean,
): Option {
  return options.find(matches) ?? refuse(`${flag} is "${given}"; use one of: ${options.join(', ')}.`);
}

function choose(options: SamplingPlanFlags, lotSize: number): ChosenSamplingPlan {
  if ((options.aql === undefined) === (options.n === undefined))
    refuse('give --aql, or --n and --ac for your own sampling plan.');
  if (options.n !== undefined) {
    const size = wholeNumber('--n', options.n, 1, MAX_SAMPLE_SIZE);
    const accept = wholeNumber('--ac', options.ac, 0, Math.min(size - 1, MAX_ACCEPTANCE_NUMBER));
    return {
      numbers: { sampleSize: Math.min(size, lotSize), accept, reject: accept + 1 },
      title: `The lab's own sampling plan for a lot of ${lotSize}.`,
    };
  }
  const bare = (level: string): string => level.toUpperCase().replace('-', '');
  const aql = oneOf('--aql', options.aql!, AQLS, (known) => known === Number(options.aql!.replace(',', '.')));
  const level = oneOf('--level', options.level, INSPECTION_LEVELS, (known) => bare(known) === bare(options.level));
  const severity = oneOf(
    '--severity',
    options.severity,
    SEVERITIES,
    (known) => known === options.severity.toLowerCase(),
  );
  const found = samplingPlan(lotSize, aql, level, severity);
  const terms = `lot of ${lotSize}, level ${level}, AQL ${aql}, ${severity} inspection`;
  return { numbers: found, aql, title: `MIL-STD-105E single sampling: ${terms}, code letter ${found.codeLetter}.` };
}

export async function showSamplingPlan(options: SamplingPlanFlags): Promise<void> {
  const drawing = options.serials === undefined ? undefined : await import('../lot/packing-list.js');
  const serials = drawing?.readSerials(options.serials!);
  const lotSize = wholeNumber(
    '--lot-size',
    options.lotSize ?? String(serials?.length || refuse('give --lot-size, or --serials with a list of them.')),
    1,
    MAX_LOT_SIZE,
  );
  if (serials && serials.length !== lotSize) {
    refuse(
      `${options.serials} lists ${serials.length} serials, but --lot-size is ${lotSize}. The list must have every unit of the lot.`,
    );
  }
  const chosen = choose(options, lotSize);
  const { sampleSize, accept, reject } = chosen.numbers;
  const risks = risksOf(chosen.numbers, chosen.aql);
  const seed = options.seed ?? randomBytes(SEED_BYTES).toString('hex');
  const draw = serials && { seed, sample: drawSample(serials, sampleSize, seed) };
  if (options.json) return printJson({ ...chosen.numbers, risks, ...draw });
  printLines([
    chosen.title,
    `Inspect ${sampleSize === lotSize ? `all ${lotSize}` : sampleSize}. Accept with up to ${accept} defective; reject at ${reject}.`,
    ...(reject > accept + 1 ? ['In between, accept the lot and return to normal inspection.'] : []),
    ...(sampleSize < lotSize ? riskLines(chosen, risks, lotSize) : []),
    ...(draw
      ? [
          '',
          'The sample, for lot.yaml under "sampling":',
          `  seed: ${JSON.stringify(seed)}`,
          '  sample:',
          ...draw.sample.map((serial) => `    - ${JSON.stringify(serial)}`),
        ]
      : []),
  ]);
}

function riskLines({ numbers, aql }: ChosenSamplingPlan, risks: Risks, lotSize: number): string[] {
  const percent = (value: number): string => `${numberText(value, [], 3)} %`;
  const row = (defective: number, accepted: number, what: string): string[] => {
    const inLot = Math.round((lotSize * defective) / 100);
    return [
      percent(defective),
      percent(accepted),
      `${percent(100 * chanceForLot(numbers, lotSize, inLot))} with ${inLot} defective`,
      what,
    ];
  };
  const rows = [
    ...(aql === undefined
      ? []
      : [row(aql, 100 - risks.producersRisk!, `the AQL: the supplier's risk is ${percent(risks.producersRisk!)}`)]),
    row(risks.accepted95, 95, ''),
    row(risks.accepted50, 50, ''),
    row(risks.accepted10, 10, "the limiting quality: the buyer's risk is 10 %"),
  ].sort((a, b) => parseFloat(a[0]!) - parseFloat(b[0]!));
  return ['', ...columns([['defective', 'lots accepted', 'this lot', ''], ...rows])];
}
