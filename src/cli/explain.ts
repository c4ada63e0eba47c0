import { existsSync } from 'node:fs';
import { InputError } from '../base/input-error.js';
import { countText, exactText, listText, numberText } from '../base/number-text.js';
import { openLot } from '../lot/open-lot.js';
import { openTestPlan } from '../lot/open-test-plan.js';
import { explainTestPlan, type ExplainedCheck, type Explanation } from '../prepare/explain/explain-test-plan.js';
import type { ExplainedSubsample } from '../prepare/explain/subsamples.js';
import type { NeededFile } from '../prepare/readings.js';
import { sourceText } from '../record/source-text.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { columns } from './columns.js';
import { printJson, printLines } from './print.js';
import { testPlanChoice, type TestPlanFlags } from './test-plan-flags.js';

export interface ExplainFlags extends Partial<TestPlanFlags> {
  json?: true;
}

export function explain(lot: string | undefined, options: ExplainFlags): void {
  const explanation = explainTestPlan(chosenTestPlan(lot, options));
  if (options.json) printJson(explanation);
  else printLines(testPlanLines(explanation));
}

function chosenTestPlan(lot: string | undefined, { profile, suites, subsamples }: ExplainFlags): TestPlan {
  if (profile !== undefined && lot === undefined) {
    const choice = testPlanChoice({ profile, suites, subsamples });
    return openTestPlan(profile, choice.suites, '.', choice.subsamples);
  }
  if (profile === undefined && !suites && !subsamples && (lot !== undefined || existsSync('lot.yaml')))
    return openLot(lot ?? '.').lot.plan;
  throw new InputError({ message: "give either a lot's folder, or --profile with any --suites." });
}

function testPlanLines({ profile, checks, columns: headings, unitFiles, points, subsamples }: Explanation): string[] {
  const required = checks.filter(({ optional }) => !optional);
  const optional = checks.filter((check) => check.optional);
  const places = points.map(({ id, x, y }) => [id, `x ${numberText(x)}`, `y ${numberText(y)}`]);
  return [
    `Test plan for ${profile.maker} ${profile.model} (${profile.datasheet})`,
    ...(profile.draft ? ['The profile is a draft, so it cannot accept a lot.'] : []),
    `${countText(required.length, 'required check')}, and ${optional.length} judged only where measured.`,
    '',
    `Columns of the sheet: ${headings.join(', ')}`,
    ...unitFileLines(unitFiles),
    ...subsampleLines(subsamples),
    ...(places.length > 0 ? ['Points, in mm from the top left of the active area:', ...columns(places)] : []),
    ...sectionLines(required, ''),
    ...sectionLines(optional, ', where measured'),
  ];
}

export function unitFileLines(files: readonly NeededFile[]): string[] {
  const rows = files.map(({ kind, signals, gives }) => [
    `${kind}*`,
    `${signals.length > 0 ? `with ${listText(signals)}, ` : ''}for ${listText(gives, 6)}`,
  ]);
  return rows.length > 0 ? ['Files in units/<serial>/:', ...columns(rows)] : [];
}

export function subsampleLines(subsamples: readonly ExplainedSubsample[] = []): string[] {
  const rows = subsamples.map(({ suite, size, readings }) => [
    suite,
    size === 0
      ? 'not inspected'
      : `${countText(size, 'unit')}${readings.length > 0 ? `: ${listText(readings, 4)}` : ''}`,
  ]);
  return rows.length > 0 ? ['Subsamples (only this many units need these readings):', ...columns(rows)] : [];
}

function sectionLines(checks: readonly ExplainedCheck[], suffix: string): string[] {
  return checks.flatMap((check, index) => [
    ...(check.section === checks[index - 1]?.section ? [] : ['', `== ${check.section}${suffix} ==`]),
    '',
    ...checkLines(check),
  ]);
}

function checkLines(check: ExplainedCheck): string[] {
  const { id, title, limit, typical, unit, method, pattern, conditions, input, note, override } = check;
  const typically = typical === undefined ? '' : `, typically ${exactText(typical, unit)}`;
  const rows = Object.entries({
    limit: `${limit ? `${limit}${typically}; ${check.class} defect` : `none, so it is only recorded${typically}`}`,
    units: check.subsample && `${check.subsample}, as a subsample; one failure rejects the lot`,
    source: sourceText(check),
    method,
    pattern,
    conditions: conditions.map((one) => `${one.title.toLowerCase()} ${one.limit}`).join(', '),
    input,
    note,
    override,
  });
  return [`${id}  ${title}`, ...rows.flatMap(([label, text]) => (text ? `  ${label.padEnd(10)}  ${text}` : []))];
}
