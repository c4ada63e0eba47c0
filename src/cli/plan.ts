import { samplingPlan } from '../judge/sampling-plan.js';
import { InputError } from '../spec/input-error.js';
import { AQLS, INSPECTION_LEVELS, SEVERITIES } from '../spec/schema/lot.js';
import { printJson, printLines } from './output.js';

interface PlanOptions {
  lotSize: string;
  aql: string;
  level: string;
  severity: string;
  json?: true;
}

function oneOf<Option>(
  flag: string,
  given: string,
  options: readonly Option[],
  matches: (option: Option) => boolean,
): Option {
  const found = options.find(matches);
  if (found !== undefined) return found;
  throw new InputError({ message: `${flag} is "${given}"; use one of: ${options.join(', ')}.` });
}

export function plan(options: PlanOptions): void {
  const lotSize = /^\d+$/.test(options.lotSize) ? Number(options.lotSize) : 0;
  if (lotSize < 1)
    throw new InputError({ message: `--lot-size is "${options.lotSize}"; give the number of panels, in digits.` });
  const bare = (level: string): string => level.toUpperCase().replace('-', '');
  const aql = oneOf('--aql', options.aql, AQLS, (known) => known === Number(options.aql.replace(',', '.')));
  const level = oneOf('--level', options.level, INSPECTION_LEVELS, (known) => bare(known) === bare(options.level));
  const severity = oneOf(
    '--severity',
    options.severity,
    SEVERITIES,
    (known) => known === options.severity.toLowerCase(),
  );
  const found = samplingPlan(lotSize, aql, level, severity);
  const { codeLetter, sampleSize, accept, reject } = found;
  if (options.json) return printJson(found);
  printLines([
    `MIL-STD-105E single sampling: lot of ${lotSize}, level ${level}, AQL ${aql}, ${severity} inspection, code letter ${codeLetter}.`,
    `Inspect ${sampleSize === lotSize ? `all ${lotSize}` : sampleSize}. Accept with up to ${accept} defective; reject at ${reject}.`,
    ...(reject > accept + 1 ? ['In between, accept the lot and return to normal inspection.'] : []),
  ]);
}
