import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { PUBLISHED_SCHEMAS } from '../../scripts/published-schemas.js';
import { panelcheck, ROOT } from '../support/command.js';

const read = (...path: string[]) => readFileSync(join(ROOT, ...path), 'utf8');
const schemaOf = (name: string) => JSON.parse(read('schemas', `${name}.schema.json`));

const ajv = new Ajv({ strict: true, allErrors: true });

function faults(name: string, data: unknown) {
  if (!ajv.getSchema(name)) ajv.addSchema(schemaOf(name), name);
  return ajv.validate(name, data) ? '' : ajv.errorsText();
}

test('schemas/ holds what panelcheck validates with (if not, run `npm run schemas`)', () => {
  const files = readdirSync(join(ROOT, 'schemas')).map((file) => [file, JSON.parse(read('schemas', file))]);
  expect(Object.fromEntries(files)).toEqual(PUBLISHED_SCHEMAS);
});

test.each(['profile', 'suite'])('every shipped %s is valid under a strict validator', (kind) => {
  const files = readdirSync(join(ROOT, `${kind}s`));
  expect(files.length).toBeGreaterThanOrEqual(5);
  for (const file of files)
    expect([file, faults(kind, parse(read(`${kind}s`, file), { merge: true }))]).toEqual([file, '']);
});

test.each(['accepted', 'rejected'])('the %s example and its record are valid', async (name) => {
  expect(faults('lot', parse(read('examples', name, 'lot.yaml')))).toBe('');
  const { record } = (await panelcheck(['run', join(ROOT, 'examples', name), '--json'])).json;
  const written = JSON.parse(readFileSync(record, 'utf8'));
  expect(faults('record', written)).toBe('');
  expect(faults('record', { ...written, verdict: 'fine' })).toContain('verdict');
});

test('a number is not flagged where text is wanted', () => {
  expect(faults('lot', parse('lot: 1234\nprofile: P\nsampling: { sample: [17, 18] }\ninstruments: [34461]'))).toBe('');
});

test.each([
  ['lot', 'profile: P', 'lot'],
  ['lot', 'lot: A\nprofile: P\nsuite: optical', 'additional'],
  ['lot', 'lot: A\nprofile: P\nsampling: { level: 2 }', 'level'],
  ['lot', 'lot: A\nprofile: P\ninstruments: [{ serial: X }]', 'name'],
  ['profile', 'name: P\nlimits: { weight: { maximum: 3 } }', 'weight'],
  ['bench', 'vdd: { driver: abacus }', 'driver'],
])('the %s schema flags %j', (name, yaml, word) => {
  expect(faults(name, parse(yaml))).toContain(word);
});

test('a bench file is valid', () => {
  expect(faults('bench', parse('vdd: { driver: ut61e-plus, serial: 1234 }'))).toBe('');
});
