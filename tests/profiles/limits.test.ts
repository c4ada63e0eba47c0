import { readdirSync } from 'node:fs';
import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { judgeRows } from '../support/lots.js';
import { PANELS } from './datasheets/panels.js';
import type { Amount, Row, Transcript } from './datasheets/transcript.js';

interface Case {
  id: string;
  value: number;
  status: string;
}

const tidy = (value: number) => Number(value.toPrecision(12));
const isBounded = ({ min, above, max, below }: Row) => (min ?? above ?? max ?? below) !== undefined;

function worked(panel: Transcript, id: string, amount: Amount | undefined) {
  return typeof amount === 'object' ? tidy(amount.timesPled * panel.given![id]!.pled!) : amount;
}

function casesOf(panel: Transcript, row: Row): Case[] {
  const { id } = row;
  const step = /^[hv]_/.test(id) ? 1 : 0.0001;
  const at = (value: number, status: string) => ({ id, value: tidy(value), status });
  const [min, above, max, below, typ] = [row.min, row.above, row.max, row.below, row.typ].map((amount) =>
    worked(panel, id, amount),
  );
  if (!isBounded(row)) {
    const usual = typ ?? (/_[xy]$/.test(id) ? 0.3 : /^(idd|iled|inrush)$/.test(id) ? 200 : 5);
    return [0.8, 1, 1.5].map((share) => at(usual * share, 'info'));
  }
  const cases: Case[] = [];
  if (min !== undefined) cases.push(at(min, 'pass'), at(min - step, 'fail'));
  if (above !== undefined) cases.push(at(above, 'fail'), at(above + step, 'pass'));
  if (below !== undefined) cases.push(at(below, 'fail'), at(below - step, 'pass'));
  if (max === undefined) return cases;
  const second = panel.secondMaximum?.[id] ?? max;
  const inner = Math.min(max, second);
const outer = Math.max(max, second);
  const isImpossible = id === 'pwm_duty' && outer === 100;
  cases.push(at(inner, 'pass'), at(outer + step, isImpossible ? 'incomplete' : 'fail'));
  if (inner < outer) cases.push(at(inner + step, 'incomplete'), at(outer, 'incomplete'));
  return cases;
}

test('every shipped profile has a transcript', () => {
  const shipped = readdirSync(new URL('../../profiles', import.meta.url));
  expect(shipped.sort()).toEqual(PANELS.map(({ profile }) => `${profile}.yaml`).sort());
});

describe.each(PANELS)('$profile', (panel) => {
  const plan = openTestPlan(panel.profile, ['qualification']);
  const cases = panel.rows.flatMap((row) => casesOf(panel, row));
  let units: ReturnType<typeof judgeRows>;

  beforeAll(() => {
    const readings = cases.map(({ id, value }) => ({ ...panel.given?.[id], [id]: value }));
    const unheardOf = Object.fromEntries(panel.absent.map((id) => [id, 1]));
    units = judgeRows(panel.profile, ['qualification'], [...readings, unheardOf]);
  });

  test.each(panel.rows)('$id is judged as section $section says, on each limit and just past it', ({ id }) => {
    const own = cases.flatMap((one, n) => (one.id === id ? [{ one, check: units[n]![id] }] : []));
    expect(own.length).toBeGreaterThan(1);
    expect(own.map(({ check }) => ({ id, value: check?.value, status: check?.status }))).toEqual(
      own.map(({ one }) => (id === 'pwm_duty' && one.value > 100 ? { ...one, value: null } : one)),
    );
  });

  test('a quantity that the panel does not have is left out, even when it is typed', () => {
    expect(Object.keys(units.at(-1)!).filter((id) => panel.absent.includes(id))).toEqual([]);
  });

  test('the transcript says of every quantity of any panel whether this one has it', () => {
    const everyId = PANELS.flatMap(({ rows }) => rows.map(({ id }) => id));
    const own = [...panel.rows.map(({ id }) => id), ...panel.absent];
    expect(own.toSorted()).toEqual([...new Set([...everyId, 'lum_white'])].sort());
  });

  test('the profile limits nothing that the datasheet does not', () => {
    const { limits, sequence } = plan.profile;
    expect(Object.keys({ ...limits, ...sequence }).sort()).toEqual(panel.rows.map(({ id }) => id).sort());
  });

  test.each(panel.rows)("$id has the datasheet's bounds, typical value and section, and no others", (row) => {
    const { statements, typical, cases: rules, written } = plan.limits.get(row.id)!;
    const spelt = (amount?: Amount) => (typeof amount === 'object' ? `${amount.timesPled} * pled` : amount?.toString());
    const [{ range, source }, ...others] = statements;
    expect({
      [range.lower?.exclusive ? 'above' : 'min']: range.lower?.formula.text,
      [range.upper?.exclusive ? 'below' : 'max']: range.upper?.formula.text,
      typ: typical?.text,
      tbd: written.tbd ?? false,
      sections: source.split(', ').map((one) => one.replace(/ note \d+$/, '')),
      otherMaxima: others.flatMap(({ range: { upper } }) => upper?.formula.text ?? []),
      isConditional: rules.length > 0,
    }).toEqual({
      ...Object.fromEntries((['min', 'above', 'max', 'below', 'typ'] as const).map((key) => [key, spelt(row[key])])),
      tbd: row.tbd,
      sections: row.section.split(','),
      otherMaxima: [panel.secondMaximum?.[row.id] ?? []].flat().map(String),
      isConditional: row.id in (panel.given ?? {}) && typeof row.min !== 'object',
    });
  });

  test('each interval runs between the edges that the sources give, and says how sure they are', () => {
    const drawn = plan.intervals.map(({ id, from, to, confidence }) => [
      id,
      { from: from.text, to: to.text, confidence },
    ]);
    const transcribed = panel.rows.flatMap(({ id, edges }) => (edges ? [[id, edges]] : []));
    expect(Object.fromEntries(drawn)).toEqual(Object.fromEntries(transcribed));
  });
});
