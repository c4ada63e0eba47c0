import { groupBy } from '../../base/group-by.js';
import { listText } from '../../base/number-text.js';
import { readingsOf } from '../../test-plan/check-inputs.js';
import { CONDITIONS } from '../../test-plan/conditions.js';
import { USUAL_SUBSAMPLES } from '../../test-plan/subsamples.js';
import { type TestPlan, requiredChecks } from '../../test-plan/test-plan.js';
import { conditionsOf } from '../explain/conditions.js';
import { type NeededFile } from '../readings.js';

const MAX_LISTED = 12;

/** The optional parts of lot.yaml. All are commented out: nothing is recorded that the lab did not state. */
export function lotComments(plan: TestPlan, files: readonly NeededFile[]): string[] {
  return [
    ...patternLines(plan),
    '',
    '## The rest is optional. To use a line, remove its "# " and put in your own values.',
    '',
    '# supplier: Name',
    '# operator: Name',
    '# date: 2030-01-31',
    ...conditionLines(plan),
    '',
    '## Without a sampling plan, one failed unit rejects the lot. "panelcheck plan" gives the sample size.',
    '# size: 1000',
    '# sampling: { level: II, severity: normal, aql: { major: 0.65, minor: 1.5 } }',
    ...subsampleLines(plan),
    '',
    '# instruments:',
    '#   - { use: Luminance, name: Maker and model, serial: "0001", calibration_due: 2030-12-31 }',
    '',
    '## For a sheet that has headings of its own.',
    '# columns: { Panel number: serial }',
    ...fileLines(plan, files),
  ];
}

/** Said only where the profile names patterns, since the lab's habit may then be wrong. */
function patternLines(plan: TestPlan): string[] {
  if (!plan.checks.some(({ limit }) => limit.written.pattern !== undefined)) return [];
  const readings = readingsOf(plan, requiredChecks(plan)).filter(({ pattern }) => pattern !== undefined);
  return [
    '',
    '## What the panel must show for each reading.',
    ...[...groupBy(readings, ({ pattern }) => pattern!)].map(
      ([pattern, own]) =>
        `##   ${pattern.replace(/\s+/g, ' ')}: ${listText(
          own.map(({ id }) => id),
          MAX_LISTED,
        )}`,
    ),
  ];
}

function subsampleLines(plan: TestPlan): string[] {
  const sections = new Set(requiredChecks(plan).map(({ section }) => section));
  const suites = plan.suites.filter(({ isShipped, value }) => isShipped && sections.has(value.title));
  const slow = suites.filter(({ name }) => Object.hasOwn(USUAL_SUBSAMPLES, name));
  if (plan.subsamples.length > 0 || slow.length === 0 || sections.size < 2) return [];
  return [
    '',
    '## To measure a suite on fewer units than the rest. 0 means that it is not inspected, as when you have no scope.',
    `# subsamples: { ${slow.map(({ name }) => `${name}: ${USUAL_SUBSAMPLES[name]}`).join(', ')} }`,
  ];
}

function conditionLines(plan: TestPlan): string[] {
  const required = conditionsOf(plan, requiredChecks(plan));
  if (required.length === 0) return [];
  return [
    '',
    '## As they were during the measurements. Data taken outside them is incomplete.',
    '# conditions:',
    ...required.map(({ id, limit }) => `#   ${id}: ... ${CONDITIONS[id].unit} # must be ${limit.replace(/\s+/g, ' ')}`),
  ];
}

function fileLines({ signals }: TestPlan, files: readonly NeededFile[]): string[] {
  if (files.length === 0) return [];
  const probe = (id: string, index: number): string =>
    `${id}: ${signals.get(id)!.kind === 'current' ? `{ channel: CH${index + 1}, scale: 10 A/V }` : `CH${index + 1}`}`;
  const probed = files.filter((file) => file.signals.length > 0);
  return [
    '',
    "## Put each unit's files in units/<serial>/, as the instrument saved them. Or type these values in the sheet.",
    ...files.map(({ kind, gives }) => `##   ${`${kind}*`.padEnd(10)} gives ${listText(gives, MAX_LISTED)}`),
    ...(probed.length > 0
      ? [
          '## Which channel is which signal. A channel that is named after its signal needs no entry.',
          '# captures:',
          ...probed.map(({ kind, signals: ids }) => `#   ${kind}: { ${ids.map(probe).join(', ')} }`),
        ]
      : []),
  ];
}
