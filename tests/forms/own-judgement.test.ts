import { noticesOf } from '../../src/record/tallies.js';
import { judge } from '../support/lots.js';

// The B140XW03 V1 allows 333 mA, a contrast from 300, a white x of 0.263 to 0.363 and a 13-point uniformity up to 1.6.
const judged = (form: string) => judge('B140XW03-V1', ['optical', 'electrical'], { 'readings.csv': form });
const said = (form: string, kind: RegExp) =>
  noticesOf(judged(form)).flatMap(({ code = '', where, params }) =>
    kind.test(code) ? `${code} ${where} ${params!.id ?? params!.ids ?? params!.name}` : [],
  );
const limits = (form: string) =>
  said(form, /^form-limit/).map((text) => text.replace('form-limit-differs readings.csv:', ''));
const verdicts = (form: string) => said(form, /^(?:form-(?:approves|rejects)|item-)/);

describe("a form's limit is reported only where it is not the datasheet's", () => {
  test.each<[string, (current: number) => string, string]>([
    ['in rows', (max) => `S/N,CR,IDD (A)\nSpec min,300,\nSpec max,,${max / 1000}\nQA01,420,0.241\n`, '3:3 idd'],
    ['in one row', (max) => `S/N,CR,Wx,IDD\n规格,≥300,0.313±0.05,≤${max}\nQA01,420,0.312,241\n`, '2:4 idd'],
    ['in columns', (max) => `Item,Min,Typ,Max,QA01,QA02\nCR,300,450,-,420,426\nIDD,0,200,${max},241,244\n`, '3:4 idd'],
    [
      'beside each value',
      (max) => `S/N,Item,Spec,Measured\nQA01,Wx,0.263~0.363,0.31\nQA01,IDD,${max} max,241\nQA02,IDD,${max} max,244\n`,
      '3:3 idd',
    ],
    ['in a heading', (max) => `S/N,CR (≥300),IDD (≤${max} mA)\nQA01,420,241\n`, '1:3 idd'],
    ["on a unit's own form", (max) => `S/N,QA01\n\nItem,Spec,Measured\nCR,≥300,420\nIDD,≤${max},241\n`, '5:2 idd'],
  ])('%s', (_, form, place) => {
    expect([limits(form(333)), limits(form(400))]).toEqual([[], [place]]);
  });

  test('a uniformity in percent is compared the other way up', () => {
    const form = (least: number) => `S/N,Uniformity 13P (%)\nLSL,${least}\nQA01,89.1\nQA02,88\n`;
    expect([limits(form(62.5)), limits(form(70))]).toEqual([[], ['2:2 uniformity13']]);
  });

  test('the lowest and highest value under the units are no limits', () => {
    expect(limits('S/N,IDD\nQA01,241\nQA02,244\nMin,241\nMax,244\n')).toEqual([]);
  });

  test("the datasheet's limit decides", () => {
    expect(judged('S/N,IDD\nUSL,400\nQA01,352\n').units[0]!.check.idd!.status).toBe('fail');
  });
});

describe("a form's OK or NG is reported only where the checks found otherwise", () => {
  test('for a unit', () => {
    expect(verdicts('S/N,IDD,Result\nQA01,241,OK\nQA02,352,OK\nQA03,353,NG\n')).toEqual([
      'form-approves-failure readings.csv:3 idd',
    ]);
  });

  test('for one item of a unit', () => {
    const form = 'S/N,Item,Value,Result\nQA01,CR,420,NG\nQA01,IDD,352,OK\nQA01,Wx,0.31,OK\n';
    expect(verdicts(form)).toEqual([
      'form-rejects-pass readings.csv:2 contrast',
      'form-approves-failure readings.csv:3 idd',
    ]);
  });

  test('for one item of all the units', () => {
    const form = 'Item,QA01,QA02,Judge\nCR,420,426,NG\nIDD,241,352,OK\nWx,0.31,0.4,NG\nWy,0.33,0.33,OK\n';
    expect(verdicts(form)).toEqual([
      'item-rejected-within-limits readings.csv:2:4 CR',
      'item-approved-out-of-limits readings.csv:3:4 IDD',
    ]);
  });

  test('an NG with no reading beside it stops accept', () => {
    const record = judged('Item,QA01,QA02,Judge\nCR,420,426,OK\nIDD,,,NG\n');
    expect(record.notices.filter(({ outcome }) => outcome === 'stops-accept')).toMatchObject([
      { code: 'item-rejected-without-readings' },
    ]);
  });
});
