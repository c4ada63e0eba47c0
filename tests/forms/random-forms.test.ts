import fc from 'fast-check';
import { stringify } from 'yaml';
import { surveyLot } from '../../src/lot/lot-folder.js';
import { openLot } from '../../src/lot/open-lot.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { type Files, lotOf } from '../support/lots.js';
import { compareWithPlain } from './compare-with-plain.js';
import { FORMATS } from './form-files.js';
import { LAYOUTS } from './form-layouts.js';
import { LANGUAGES } from './lab-words.js';
import { randomForm } from './random-form.js';
import { PANEL } from './random-lot.js';

// Set FORMS, with SEED, for a longer search.
const FORMS = Number(process.env.FORMS ?? 60);

// Only what a form holds is judged, so that any form may be accepted. The suites are read once: that takes most of the time.
const SUITE = stringify({
  title: 'As measured',
  include: ['optical', 'electrical', 'mechanical'].map((suite) => ({ suite, optional: true })),
});
const folderWith = (sheets: Files) =>
  lotOf(
    PANEL,
    ['suite.yaml'],
    { 'suite.yaml': SUITE, ...sheets },
    { conditions: { ambient: '25 °C', warmup: '30 min' } },
  );
const opened = openLot(folderWith({}));
const judged = (sheets: Files) => judgeLot({ ...opened, folder: surveyLot(folderWith(sheets)) });

const recipes = fc.record({
  layout: fc.constantFrom(...LAYOUTS),
  language: fc.constantFrom(...LANGUAGES),
  format: fc.constantFrom('xlsx', ...FORMATS),
  seed: fc.noShrink(fc.nat()),
});

test('a lot in any layout, language and encoding gets the verdicts of a plain sheet, or a question', () => {
  const readWhole: boolean[] = [];
  fc.assert(
    fc.property(recipes, (recipe) => {
      const { lot, files, plainSheet } = randomForm(recipe);
      const { faults, questions } = compareWithPlain(
        judged(files),
        judged({ 'readings.csv': plainSheet }),
        lot.serials,
      );
      expect(faults).toEqual([]);
      if (!lot.hasDecoy) readWhole.push(questions.length === 0);
    }),
    { numRuns: FORMS, unbiased: true },
  );
  expect(readWhole.filter(Boolean).length / readWhole.length).toBeGreaterThan(0.85);
});
