import { checkRecord } from '../../record/describe-test-plan.js';
import type { CheckRecord } from '../../record/record.js';
import type { Point } from '../../test-plan/points.js';
import { type Check, type TestPlan, requiredChecks } from '../../test-plan/test-plan.js';
import { headingsOf } from '../init/sheet.js';
import { columnsAndFilesOf, type NeededFile } from '../readings.js';
import { conditionsOf, type RequiredCondition } from './conditions.js';
import { inputOf, methodOf } from './methods.js';
import { explainSubsamples, type ExplainedSubsample } from './subsamples.js';

export interface ExplainedCheck extends CheckRecord {
  method: string;
  input: string;
  conditions: RequiredCondition[];
  /** Where it is not needed of every unit: of how many. */
  subsample?: number;
}

export interface Explanation {
  profile: { name: string; maker: string; model: string; datasheet: string; draft: boolean };
  /** With those that they include. */
  suites: string[];
  checks: ExplainedCheck[];
  /** What the required checks need. */
  columns: string[];
  unitFiles: NeededFile[];
  points: Point[];
  subsamples?: ExplainedSubsample[];
}

export function explainTestPlan(plan: TestPlan): Explanation {
  const { name, status, panel } = plan.profile;
  const { columns, files } = columnsAndFilesOf(plan, requiredChecks(plan));
  return {
    profile: { name, maker: panel.maker, model: panel.model, datasheet: panel.datasheet, draft: status === 'draft' },
    suites: plan.suites.map((suite) => suite.name),
    checks: plan.checks.map((check) => ({
      ...checkRecord(check),
      method: methodOf(plan, check),
      input: inputOf(plan, check, columns),
      conditions: conditionsOf(plan, [check]),
      subsample: subsampleOf(plan, check),
    })),
    columns: headingsOf(columns),
    unitFiles: files,
    points: plan.points.filter(({ id }) => columns.some((column) => column.id === id)),
    subsamples: explainSubsamples(plan),
  };
}

function subsampleOf({ subsamples }: TestPlan, { quantity, optional }: Check): number | undefined {
  const sizes = subsamples.flatMap(({ size, required }) => (required.includes(quantity.id) ? size : []));
  return optional || sizes.length === 0 ? undefined : Math.max(...sizes);
}
