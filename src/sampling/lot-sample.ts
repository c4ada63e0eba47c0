import { Type, type Static } from '@sinclair/typebox';
import { countText, listText } from '../base/number-text.js';
import { coded, codesOf, distinct, ReasonSchema, type Reason } from '../base/reason.js';
import { Choice, Closed } from '../base/schema-parts.js';
import { serialKey } from '../base/serial.js';
import { LOT_VERDICTS, type UnitResult, type LotVerdict } from '../judge/unit-verdict.js';
import type { DefectClass } from '../test-plan/schema/suite.js';
import { samplingPlan } from './sampling-plan.js';
import { switchTo, type Switch } from './switching.js';
import { INSPECTION_LEVELS, SEVERITIES, type WrittenSampling } from './terms.js';

const ClassCountSchema = Closed({
  class: Choice(['major', 'minor']),
  // These three are left out for a plan of the lab's own.
  aql: Type.Optional(Type.Number()),
  codeLetter: Type.Optional(Type.String()),
  severity: Type.Optional(Choice(SEVERITIES)),
  /** Why the switching rules chose that severity, where they did. */
  why: Type.Optional(Type.String()),
  codedWhy: Type.Optional(ReasonSchema),
  discontinued: Type.Optional(Type.Boolean()),
  sampleSize: Type.Integer(),
  accept: Type.Integer(),
  reject: Type.Integer(),
  /** Units whose checks of this class are settled, and those of them that failed one. */
  settled: Type.Integer(),
  failed: Type.Integer(),
  /** Units that were measured for this class and neither passed nor failed. They count at their worst. */
  unproved: Type.Optional(Type.Integer()),
  /** False if no check of this class was judged, so that its plan decides nothing. */
  inspected: Type.Optional(Type.Boolean()),
  verdict: Choice(LOT_VERDICTS),
});

export const SamplingResultSchema = Closed({
  standard: Type.String(),
  level: Type.Optional(Choice(INSPECTION_LEVELS)),
  classes: Type.Array(ClassCountSchema),
});

export type ClassCount = Static<typeof ClassCountSchema>;
export type SamplingResult = Static<typeof SamplingResultSchema>;
export type ClassSamplingPlan = Omit<ClassCount, 'settled' | 'failed' | 'unproved' | 'inspected' | 'verdict'>;

/** What the switching rules say for each class. */
export type Switches = Partial<Record<'major' | 'minor', Switch>>;

export interface SamplingTerms extends WrittenSampling {
  lotSize: number;
  classOf: (checkId: string) => DefectClass;
  switches?: Switches;
}

/** The plan for major defects, and for minor ones where they have their own. */
export function samplingPlansByClass(terms: Omit<SamplingTerms, 'classOf'>): ClassSamplingPlan[] {
  const { level = 'II', severity = 'normal', aql, plan, lotSize, switches } = terms;
  return (['major', 'minor'] as const).flatMap((name): ClassSamplingPlan[] => {
    const own = plan?.[name];
    if (own) return [{ class: name, sampleSize: Math.min(own.n, lotSize), accept: own.ac, reject: own.ac + 1 }];
    const classAql = aql?.[name];
    if (classAql === undefined) return [];
    const chosen = severity === 'auto' ? (switches?.[name] ?? NO_HISTORY) : { severity };
    return [{ class: name, aql: classAql, ...chosen, ...samplingPlan(lotSize, classAql, level, chosen.severity) }];
  });
}

const NO_HISTORY = switchTo(
  'normal',
  coded('no-archive-consulted', {}, 'No archive was consulted, so inspection is at normal severity.'),
);

export function decideBySample(
  units: readonly UnitResult[],
  terms: SamplingTerms,
): { verdict: LotVerdict; reasons: Reason[]; sampling: SamplingResult } {
  const { level = 'II', aql, sample, classOf } = terms;
  const has = (unit: UnitResult, status: string, classes: readonly DefectClass[]): boolean =>
    unit.checks.some((check) => check.status === status && classes.includes(classOf(check.id)));
  const plans = samplingPlansByClass(terms);
  const counts = plans.map((plan): [ClassCount, Reason] => {
    const classes: DefectClass[] = plans.length === 1 ? ['major', 'minor'] : [plan.class];
    const named = sample && new Set([...new Set(sample.map(serialKey))].slice(0, plan.sampleSize));
    const drawn = units.filter(({ serial }) => named?.has(serialKey(serial)) ?? true);
    const failed = drawn.filter((unit) => has(unit, 'fail', classes)).length;
    const isClear = (unit: UnitResult): boolean =>
      unit.verdict !== 'incomplete' &&
      !has(unit, 'fail', classes) &&
      !has(unit, 'incomplete', [...classes, 'critical']);
    const unproved = drawn.filter((unit) => !has(unit, 'fail', classes) && isUnproved(unit, classes, classOf)).length;
    const inspected = drawn.some(({ checks }) =>
      checks.some(({ id, status }) => status !== 'info' && classes.includes(classOf(id))),
    );
    const tally = { ...plan, failed, settled: failed + drawn.filter(isClear).length, unproved, inspected };
    const [verdict, reason] = decideClass(tally, plans.length === 1 ? undefined : plan.class);
    const notInspected = coded(
      'class-not-inspected',
      { class: plan.class },
      `The units were not inspected for ${plan.class} defects.`,
    );
    return [{ ...tally, verdict }, verdict === 'accept' && !inspected ? notInspected : reason];
  });
  const classes = counts.map(([tally]) => tally);
  const sampling = aql
    ? { standard: 'MIL-STD-105E (ANSI/ASQ Z1.4), single sampling', level, classes }
    : { standard: "The lab's own single sampling plan", classes };
  const critical = units.filter((unit) => has(unit, 'fail', ['critical'])).length;
  if (critical > 0) {
    return {
      verdict: 'reject',
      reasons: [
        coded(
          'critical-failed',
          { failed: critical },
          `${countText(critical, 'unit')} failed a critical check, and one rejects the lot.`,
        ),
      ],
      sampling,
    };
  }
  const verdict = LOT_VERDICTS.find((candidate) => classes.some((tally) => tally.verdict === candidate))!;
  const doubtful = verdict === 'accept' ? units.filter((unit) => isUnproved(unit, ['critical'], classOf)) : [];
  if (doubtful.length > 0) {
    const serials = doubtful.map(({ serial }) => serial);
    const reason = `${listText(serials, 3)}: a critical check is not proved, and one failure would reject the lot.`;
    return {
      verdict: 'incomplete',
      reasons: [coded('critical-not-proved', { serials }, `${reason} Measure it again.`)],
      sampling,
    };
  }
  const reasons = counts.filter(([tally]) => tally.verdict === verdict).map(([, reason]) => reason);
  return { verdict, reasons: distinct(reasons), sampling };
}

/** A serial that is only listed, with no data for these classes, was not measured and takes no part. */
function isUnproved(
  { checks }: UnitResult,
  classes: readonly DefectClass[],
  classOf: SamplingTerms['classOf'],
): boolean {
  const isOpen = checks.some(({ id, status }) => status === 'incomplete' && classes.includes(classOf(id)));
  // Whatever was measured shows that the unit was on the bench. Only minor checks may have a smaller sample.
  const counts = (id: string): boolean => classes.join() !== 'minor' || classOf(id) === 'minor';
  return isOpen && checks.some(({ id, origin }) => origin !== undefined && counts(id));
}

/** `className` is left out where one plan covers both classes. */
function decideClass(tally: Omit<ClassCount, 'verdict'>, className: string | undefined): [LotVerdict, Reason] {
  const { sampleSize, accept, reject, settled, failed, unproved = 0, discontinued, why = '', codedWhy } = tally;
  const because = (code: string, message: string): Reason =>
    coded(code, { class: className, sampleSize, accept, reject, settled, failed, unproved }, message);
  const kind = className ? `${className} ` : '';
  const found = `${failed} of ${countText(settled, 'unit')} had a ${kind}defect`;
  const fewestInAnySample = failed - Math.max(0, settled - sampleSize);
  if (discontinued)
    return [
      'incomplete',
      { ...because('inspection-discontinued', why), ...(codedWhy && { details: codesOf(codedWhy) }) },
    ];
  if (fewestInAnySample >= reject)
    return ['reject', because('sample-rejects', `${found}; the plan rejects at ${reject}.`)];
  if (settled < sampleSize) {
    const message = `The plan for ${kind}defects needs ${sampleSize} fully judged units, and has ${settled}.`;
    return ['incomplete', because('sample-too-small', message)];
  }
  if (reject > sampleSize && failed + unproved > 0) {
    const cause = `The plan rejects at ${reject} and the lot has only ${countText(sampleSize, 'unit')}, so it can never reject.`;
    const fix = 'Correct "size", or remove "sampling" to judge every unit.';
    return ['incomplete', because('plan-cannot-reject', `${found}. ${cause} ${fix}`)];
  }
  if (failed + unproved >= reject) {
    const open = unproved > 0 ? ` and ${unproved} more ${unproved === 1 ? 'was' : 'were'} measured and not proved` : '';
    const fix = `${unproved > 0 ? 'Prove them, or name the sample' : 'Name them'} in lot.yaml under sampling.sample.`;
    const message = `${found}${open}, so the outcome depends on which ${sampleSize} are the sample. ${fix}`;
    return ['incomplete', because('sample-not-named', message)];
  }
  if (failed <= accept) return ['accept', because('sample-accepts', `${found}; the plan accepts up to ${accept}.`)];
  const message = `${found}, above Ac ${accept} and below Re ${reject}: accepted, but inspect the next lot at normal severity.`;
  return ['accept', because('between-ac-and-re', message)];
}
