import fc from 'fast-check';
import { reusingFrames } from '../../src/report/compact/frames.js';
import { Markup } from '../../src/report/markup.js';
import { renderer } from '../../src/report/templates.js';

const render = renderer();
const page = (view: object): string => render('page', view);

const text = fc.string({ unit: fc.constantFrom('a', '<', '"', '&', '\0', '1', '*', ',', '液'), maxLength: 3 });
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 2 });
const unit = fc.record(
  {
    serial: text,
    summary: text,
    moreProblems: fc.nat(2),
    cautions: few(text),
    problems: few(fc.record({ title: text, waiver: fc.option(fc.record({ by: text })) })),
    figures: few(fc.record({ title: text, chart: text.map((inner) => new Markup(`<svg>${inner}</svg>`)) })),
    edids: few(fc.record({ isCompared: fc.boolean(), differences: few(fc.record({ field: text })) })),
  },
  { requiredKeys: [] },
);
const view = fc.record({ title: text, masthead: fc.record({ lot: text, simulated: fc.boolean() }), units: few(unit) });

test('a page from a reused frame is the page that the template gives, however many shapes there are', () => {
  const draw = reusingFrames(page);
  fc.assert(
    fc.property(view, (one) => draw(one) === page(one)),
    { numRuns: 1500 },
  );
});

test('the template is run once for views that differ only in their values', () => {
  let runs = 0;
  const draw = reusingFrames((one) => (runs++, page(one)));
  draw({ title: 'A', units: [{ summary: 'first' }] });
  expect(draw({ title: 'B', units: [{ summary: '<second>' }] })).toContain('&lt;second&gt;');
  expect(runs).toBe(1);
});
