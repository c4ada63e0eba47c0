import { appendFileSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse, parseDocument, stringify } from 'yaml';
import { sealLot } from '../../src/app/lot/seal-lot.js';
import { applyChanges } from '../../src/base/yaml/apply-changes.js';
import { GOOD_OUTLINE, sheetOf } from '../support/lots.js';
import { appOn } from './app.js';

const BY_HAND = `# Delivery of week 50
lot: 0017 # as on the box
profile: B116XW01-V0
suites: mechanical
# Who and when
supplier: Acme
date: 2026/12/1
size: 1050 # counted twice
sampling:
  aql: { major: 0.65 } # by contract
  sample: [U1, U2]
  seed: abc
instruments:
  - Steel rule # in the drawer
report:
  logo: ../logo.svg
  received: last Monday
columns: { Mass: weight }
`;

test('a change touches only its own value', async () => {
  const { change, text } = appOn({ 'A/lot.yaml': BY_HAND });
  await change('A', { size: 1200 });
  expect(text('A/lot.yaml')).toBe(BY_HAND.replace('1050', '1200').replace('[U1, U2]', '[ U1, U2 ]'));
});

test('terms are added and taken out, and comments and other keys stay', async () => {
  const { change, text, yaml } = appOn({ 'A/lot.yaml': BY_HAND });
  const instruments = [{ name: 'Steel rule' }, { name: 'Scale', serial: '007' }];
  await change('A', { supplier: '', received: '', purchaseOrder: '~', sample: ['U3'], instruments });
  expect(yaml('A/lot.yaml')).toEqual({
    ...parse(BY_HAND),
    supplier: undefined,
    purchase_order: '~',
    sampling: { aql: { major: 0.65 }, sample: ['U3'] },
    instruments: ['Steel rule', instruments[1]],
    report: { logo: '../logo.svg' },
  });
  expect(text('A/lot.yaml').match(/#.*/g)).toEqual(BY_HAND.match(/#.*/g));
  await change('A', { sampling: undefined });
  expect(yaml('A/lot.yaml')).not.toHaveProperty('sampling');
});

test('a page that has fallen behind does not undo what was written since', async () => {
  const { ask, change, yaml } = appOn({ 'A/lot.yaml': BY_HAND });
  const { terms } = await ask('/api/lots/A/terms');
  await change('A', { partNumber: 'P-1' });
  await ask('/api/lots/A/terms', { terms: { ...terms, size: 9 }, changed: ['size'] });
  expect(yaml('A/lot.yaml')).toMatchObject({ part_number: 'P-1', size: 9 });
});

test.each([
  [{ size: undefined }, 'number of panels'],
  [{ lot: 'b' }, 'already a lot b'],
  [{ profile: '../other.yaml' }, 'Choose a panel'],
  [{ size: 0.5, visual: { most: { bright_dots: 1 } } }, 'size'],
])('%j is refused, and nothing is written', async (changes, message) => {
  const { change, text, folder } = appOn({ 'A/lot.yaml': BY_HAND, 'B/lot.yaml': 'lot: B\nprofile: B116XW01-V0\n' });
  await expect(change('A', changes)).rejects.toThrow(message);
  expect([text('A/lot.yaml'), readdirSync(join(folder, 'A'))]).toEqual([BY_HAND, ['lot.yaml']]);
});

test('a lot whose profile has gone says so, and can be given another', async () => {
  const { ask, change } = appOn({ 'A/lot.yaml': 'lot: A\nprofile: ../profiles/gone.yaml\n' });
  expect((await ask('/api/lots/A/terms')).fault).toContain('gone.yaml');
  expect(await change('A', { profile: 'B116XW01-V0' })).not.toHaveProperty('fault');
});

describe('dot limits', () => {
  const visual = { iso: { class: 'II', rounding: 'up' }, most: { dark_pixels: 7 } };
  const lot = { operator: 'QA 1', lot: 'A', profile: 'B116XW01-V0', suites: ['mechanical'], visual };

  // 1366 x 768 is 1.05 million pixels, and 1024 x 600 is 0.61 million. Class II allows 2 in a million.
  test('are read back, follow another panel, and go with their file', async () => {
    const { ask, change, yaml, folder } = appOn();
    await ask('/api/lots', lot);
    expect((await ask('/api/lots/A/terms')).terms).toMatchObject(lot);
    expect(yaml('A/profile.yaml').limits).toMatchObject({ bright_pixels: { max: 3 }, dark_pixels: { max: 7 } });
    await change('A', { profile: 'B101AW02-V0' });
    expect(yaml('A/profile.yaml')).toMatchObject({ extends: 'B101AW02-V0', limits: { bright_pixels: { max: 2 } } });
    await change('A', { visual: undefined });
    expect(yaml('A/lot.yaml')).toMatchObject({ profile: 'B101AW02-V0', suites: ['mechanical'] });
    expect(existsSync(join(folder, 'A/profile.yaml'))).toBe(false);
  });

  test.each(['  weight: { max: 230, reason: By contract }\n', '# Agreed with the supplier\n'])(
    'never overwrite a profile that was edited by hand, with %j',
    async (line) => {
      const { ask, change, text, yaml, folder } = appOn();
      await ask('/api/lots', lot);
      appendFileSync(join(folder, 'A/profile.yaml'), line);
      const edited = text('A/profile.yaml');
      await change('A', { visual: { most: { dark_pixels: 1 } } });
      expect(text('A/profile.yaml')).toBe(edited);
      expect(yaml('A/lot.yaml').profile).toBe('profile-dots.yaml');
      expect(yaml('A/profile-dots.yaml')).toMatchObject({
        extends: 'profile.yaml',
        limits: { dark_pixels: { max: 1 } },
      });
    },
  );
});

describe('a lot with failures', () => {
  const files = {
    'A/lot.yaml': 'lot: A # kept\nprofile: B116XW01-V0\nsuites: mechanical\n',
    'A/readings.csv': sheetOf([{ ...GOOD_OUTLINE, weight: 300, serial: '007' }, GOOD_OUTLINE]),
    'B/lot.yaml': 'lot: B\nprofile: B116XW01-V0\nsuites: mechanical\n',
    'B/readings.csv': sheetOf([GOOD_OUTLINE]),
  };
  const API = '/api/lots/A/terms';

  test('takes a waiver, which changes no verdict, and loses it again', async () => {
    const { ask, seal, text } = appOn(files);
    expect(await ask(`${API}/failures`)).toMatchObject([{ id: 'weight', serials: ['007'] }]);
    const waiver = { by: 'QA 2', reason: 'It fits: #3', checks: ['weight'], units: ['007'] };
    await expect(ask(`${API}/add-waiver`, { ...waiver, by: ' ' })).rejects.toThrow('a name and a reason');
    await expect(ask(`${API}/add-waiver`, { ...waiver, units: [] })).rejects.toThrow('at least one');
    const { waivers } = await ask(`${API}/add-waiver`, waiver);
    expect(await ask(`${API}/failures`)).toEqual([]);
    expect((await seal('A')).record).toMatchObject({
      verdict: 'reject',
      verdictIfWaived: 'accept',
      lot: { waivers: [waiver] },
    });
    await ask(`${API}/remove-waiver`, { waiver: waivers[0].waiver });
    expect(text('A/lot.yaml')).toBe(files['A/lot.yaml']);
    await expect(ask(`${API}/remove-waiver`, { waiver: waivers[0].waiver })).rejects.toThrow('changed or gone');
  });

  test('can correct a run that was sealed under the wrong number', async () => {
    const { ask, change, folder, workspace } = appOn(files);
    await sealLot(join(folder, 'A'), { ...workspace.history, by: 'QA 1', pdf: 'none' });
    await change('A', { lot: 'A-2' });
    expect(await ask(`${API}/runs`)).toMatchObject([{ verdict: 'reject' }]);
  });

  test('corrects only a run of its own that is still valid', async () => {
    const { ask, seal, text } = appOn(files);
    const idOf = async (lot: string) => (await seal(lot)).record.run.id;
    const first = await idOf('A');
    const correct = (run: string, reason = 'Wrong scale') => ask(`${API}/correction`, { replaces: { run, reason } });
    await expect(correct(await idOf('B'))).rejects.toThrow('sealed runs of this lot');
    await expect(correct(first, ' ')).rejects.toThrow('what was wrong');
    await correct(first);
    const { record } = await seal('A');
    expect(record.lot.replaces).toEqual({ run: first, reason: 'Wrong scale' });
    expect(await ask(`${API}/runs`)).toMatchObject([{ id: record.run.id, verdict: 'reject' }]);
    await ask(`${API}/correction`, {});
    expect(text('A/lot.yaml')).toBe(files['A/lot.yaml']);
  });
});

test('whatever is changed in a YAML file reads back as it was given', () => {
  const text = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom('null', '~', '007', 'true', '1e3', 'a\nb', 'a: b', '甲, 乙'),
  );
  const leaf = fc.oneof(text, fc.integer(), fc.boolean());
  const mapOf = (value: fc.Arbitrary<unknown>) =>
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { minKeys: 1, noNullPrototype: true });
  const data = mapOf(
    fc.oneof(leaf, mapOf(leaf), fc.array(fc.oneof(leaf, mapOf(leaf)), { minLength: 1, maxLength: 3 })),
  );
  fc.assert(
    fc.property(data, data, fc.constantFrom('flow' as const, 'block' as const), (before, after, collectionStyle) => {
      const document = parseDocument(stringify({ own: 1, ...before }, { collectionStyle }), { schema: 'failsafe' });
      applyChanges(document, before, after);
      expect(parse(document.toString())).toEqual({ own: 1, ...after });
    }),
    { numRuns: 300 },
  );
});
