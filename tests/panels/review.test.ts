import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { labWith, labWithDraft, SHEET } from './lab.js';

const commentsOf = (yaml: string) => yaml.match(/# .*/g);

describe('an import', () => {
  test('keeps the datasheet beside the draft, and puts each flag with its item', async () => {
    const { lots, item, view } = await labWithDraft();
    expect(readFileSync(join(lots, 'profiles/ZX140AA1.txt'), 'utf8')).toBe(SHEET);
    expect(await item('limits.inrush')).toMatchObject({
      state: 'open',
      isFlagged: true,
      place: { line: SHEET.split('\n').findIndex((line) => line.includes('IRUSH')) + 1 },
      flags: [{ kind: 'check', text: expect.stringContaining('footnote') }],
    });
    expect(await item('limits.vdd')).toMatchObject({ isFlagged: false, flags: [] });
    expect((await view()).isDraft).toBe(true);
  });

  test('never overwrites a profile, and opens the earlier draft of the same datasheet', async () => {
    const { ask, lots } = labWith({ 'profiles/zx140aa1.yml': 'mine' });
    const drop = () => ask('/api/panels/import?name=../../sheet.md', SHEET);
    const review = '/panels/own/ZX140AA1-2.yaml';
    expect(await Promise.all([drop(), drop()])).toEqual([{ review }, { review }]);
    expect(readFileSync(join(lots, 'profiles/zx140aa1.yml'), 'utf8')).toBe('mine');
    expect((await ask('/api/panels')).own).toMatchObject([
      { name: 'ZX140AA1-2', status: { kind: 'draft' } },
      { name: 'zx140aa1.yml', status: { kind: 'unreadable' } },
    ]);
  });

  test('that is refused leaves nothing behind', async () => {
    const { ask, app, lots } = labWith();
    await expect(ask('/api/panels/import?name=a.txt', 'Dear Sir')).rejects.toThrow('no limits were found');
    const huge = await app.request('/api/panels/import', { method: 'POST', body: new Uint8Array(64 * 2 ** 20 + 1) });
    expect([huge.status, await huge.text()]).toEqual([422, 'A datasheet can be 64 MiB at most.']);
    expect(readdirSync(lots)).toEqual([]);
  });

  test('gives no way to a file outside profiles/', async () => {
    const { ask } = labWith({ 'outside.yaml': readFileSync('profiles/B116XW01-V0.yaml'), 'outside.txt': 'text' });
    for (const path of ['own/..%2Foutside.yaml', 'own/..%2Foutside.yaml/datasheet', 'shipped/..%2Fsuites%2Foptical'])
      await expect(ask(`/api/panels/${path}`)).rejects.toThrow('no longer there');
  });
});

describe('a confirmation', () => {
  test('saves a correction, settles the doubt and keeps every comment', async () => {
    const { confirm, item, yaml, profile } = await labWithDraft();
    const before = yaml();
    await confirm('limits.inrush', { max: '< １.２', unit: 'A' });
    expect(profile().limits.inrush).toEqual({ below: 1.2, unit: 'A', source: '2', quote: expect.any(String) });
    expect(commentsOf(yaml())).toEqual(commentsOf(before));
    expect(await item('limits.inrush')).toMatchObject({ state: 'confirmed', drafted: { max: 1500 } });
  });

  test.each([
    [{ min: '3,100' }, 'is not a number'],
    [{ max: '3.6 V' }, 'is not a number'],
    [{ min: '4' }, 'The minimum is above the maximum'],
    [{ tolerance: '0.3' }, 'A tolerance needs'],
    [{ min: '', typ: '', max: '' }, 'at least one figure'],
    [{ min: '3000', typ: '3300', max: '3600' }, 'Check its unit'],
    [{ max: '2 * nothing' }, 'Not saved'],
    [{ unit: 'kg' }, 'Not saved'],
    [{ colour: 'red' }, 'wrong value'],
  ])('of %j is refused, and changes nothing', async (changes, why) => {
    const { confirm, item, yaml } = await labWithDraft();
    const before = yaml();
    await expect(confirm('limits.vdd', changes)).rejects.toThrow(why);
    expect([yaml(), (await item('limits.vdd')).state]).toEqual([before, 'open']);
  });

  test('no longer counts once the file has another value, or lacks the limit', async () => {
    const { settleAll, edit, item, send } = await labWithDraft();
    await settleAll();
    const shown = await item('limits.vdd');
    edit('max: 3.6', 'max: 3.9');
    edit(/ {2}contrast: +\{ min[^}]*\}\n/, '');
    expect([(await item('limits.vdd')).state, (await item('limits.contrast')).state]).toEqual(['changed', 'gone']);
    await expect(send('finish', { by: 'QA 1' })).rejects.toThrow('not settled');
    await expect(send('confirm', { key: shown.key, digest: shown.digest, value: shown.value })).rejects.toThrow(
      'another window',
    );
  });

  test('in bulk is refused for a flagged limit', async () => {
    const { item, send } = await labWithDraft();
    const named = (keys: string[]) => Promise.all(keys.map(async (key) => ({ key, digest: (await item(key)).digest })));
    await expect(send('confirm-plain', { items: await named(['limits.vdd', 'limits.inrush']) })).rejects.toThrow(
      'by itself',
    );
    const { items } = await send('confirm-plain', { items: await named(['limits.vdd', 'limits.contrast']) });
    expect(items.filter(({ state }) => state === 'confirmed').map(({ id }) => id)).toEqual(['contrast', 'vdd']);
  });

  test.each(['B101AW02-V0', 'B140XTN03.3', 'B156XW04-V6'])('loses nothing of any shape in %s', async (name) => {
    const text = `${readFileSync(`profiles/${name}.yaml`, 'utf8')}status: draft\n`;
    const { view, send, yaml } = labWith({ 'profiles/own.yaml': text }, 'own.yaml');
    const seen = new Set<string>();
    for (const { key, kind, digest, value } of (await view()).items) {
      const shape = `${kind} ${Object.entries(value ?? {}).map(([one, inner]) => one + typeof inner)}`;
      if (seen.size < seen.add(shape).size) await send('confirm', { key, digest, value });
    }
    expect(yaml()).toBe(text);
  });
});

describe('what is missing', () => {
  test('a removal needs a reason, which settles the checklist until the limit is put back', async () => {
    const { remove, confirm, item, profile } = await labWithDraft();
    await expect(remove('limits.contrast', ' - ')).rejects.toThrow('Say why');
    await remove('limits.contrast', 'Not agreed: "see #4"');
    expect(profile().limits.contrast).toBeUndefined();
    expect(profile().checklist.contrast).toEqual({ state: 'drafted', dismissed: 'Not agreed: "see #4"' });
    await confirm('limits.contrast', (await item('limits.contrast')).removed!.value as object);
    expect([profile().limits.contrast.min, profile().checklist.contrast]).toEqual([400, { state: 'drafted' }]);
  });

  test('an item that was seen is settled by giving it a limit', async () => {
    const { confirm, item } = await labWithDraft();
    expect(await item('checklist.vdd_ripple')).toMatchObject({ state: 'open', ways: ['limits.vdd_ripple'] });
    await confirm('limits.vdd_ripple', { max: '100', unit: 'mV' });
    expect((await item('checklist.vdd_ripple')).state).toBe('confirmed');
  });

  test('an added uniformity brings its formula, and points that must be confirmed too', async () => {
    const { confirm, item, profile } = await labWithDraft();
    await confirm('limits.uniformity9', { min: '75', unit: '%' });
    expect(profile().quantities.uniformity9.formula).toBe('min(lum9) / max(lum9) * 100');
    expect(await item('points.lum9')).toMatchObject({ state: 'open', value: { confidence: 'inferred-weak' } });
  });

  test('the limits on offer can be added', async () => {
    const { view, send } = await labWithDraft();
    const unplanned: string[] = [];
    for (const { key, units } of (await view()).addable.filter(
      ({ key }, n) => /uniformity|_avg/.test(key) || n % 20 === 0,
    ))
      await send('confirm', { key, value: { tbd: true, unit: units[0] } }).catch(({ message }) =>
        unplanned.push(`${key} ${message}`),
      );
    expect(unplanned).toEqual([]);
  });
});

describe('an interval', () => {
  test('is not stated while an edge is undefined, and loses a title that its new edges belie', async () => {
    const { confirm, profile } = await labWithDraft();
    await expect(confirm('sequence.t2', { edges: 'stated' })).rejects.toThrow('Choose both edges');
    await confirm('sequence.t2', { from: 'vdd rises 90%', to: 'video on', edges: 'stated' });
    await confirm('sequence.t1', { to: 'black_video on', edges: 'lab' });
    expect(profile().sequence.t1).toMatchObject({ title: 'T1', edges: 'lab', group: 'sequence_special' });
    expect(Object.keys(profile().signals)).toEqual(['black_video']);
  });

  test("can be added, in frames and on a signal of the lab's own", async () => {
    const { send, confirm, profile } = await labWithDraft();
    await send('signal', { name: 'VGH', kind: 'rail' });
    const typed = { min: '> 2', unit: 'frames', from: 'vgh rises 90%', to: 'led_en on' };
    await expect(confirm('sequence.t3', typed)).rejects.toThrow('where the edges come from');
    await confirm('sequence.t3', { ...typed, edges: 'stated' });
    expect(profile().sequence.t3).toMatchObject({ above: 2, unit: 'frames', from: 'vgh rises 90%' });
  });
});

describe('a reviewed profile', () => {
  async function reviewed() {
    const lab = await labWithDraft();
    await expect(lab.send('finish', { by: 'QA 1' })).rejects.toThrow('not settled');
    await lab.remove('limits.contrast', 'No dark room');
    await lab.settleAll();
    await expect(lab.send('finish', { by: ' ' })).rejects.toThrow('Type your name');
    await lab.send('finish', { by: 'QA: 1' });
    return lab;
  }
  async function run(files: Record<string, string>, profile = 'own.yaml') {
    const lot = {
      'lot.yaml': `lot: L1\nprofile: ${profile}\nsuites: [mechanical]\n`,
      'readings.csv': 'serial,weight (g)\nU1,230\n',
    };
    const { json } = await panelcheck(['run', '.', '--out', folderOf(), '--json'], {
      cwd: folderOf({ ...lot, ...files }),
    });
    return { verdict: json.verdict, page: readFileSync(json.report, 'utf8') };
  }

  test('says who reviewed it, also in the report, and is a draft again if it is edited', async () => {
    const { yaml, profile } = await reviewed();
    expect(profile()).toMatchObject({
      status: 'reviewed',
      review: { by: 'QA: 1', removed: { 'limits.contrast': 'No dark room' } },
    });
    const signed = `reviewed by QA: 1 on ${profile().review.date}`;
    expect(await run({ 'own.yaml': `# A comment\n${yaml()}` })).toEqual({
      verdict: 'accept',
      page: expect.stringContaining(signed),
    });
    const extending = { 'own.yaml': yaml(), 'ours.yaml': 'name: Ours\nextends: own.yaml\n' };
    expect((await run(extending, 'ours.yaml')).page).toContain(`its base was ${signed}`);
    const edited = await run({ 'own.yaml': yaml().replace('max: 235', 'max: 335') });
    expect(edited).toEqual({
      verdict: 'incomplete',
      page: expect.stringContaining('was changed after QA: 1 reviewed it'),
    });
    expect(edited.page).not.toContain(signed);
  });

  test('changes only after it is reopened', async () => {
    const { confirm, remove, send, yaml } = await reviewed();
    await expect(confirm('limits.vdd', { max: '3.7' })).rejects.toThrow('Reopen it');
    await expect(remove('limits.vdd', 'Not wanted')).rejects.toThrow('Reopen it');
    const { items } = await send('reopen');
    expect(items.filter(({ state }) => state !== 'confirmed').map(({ key }) => key)).toEqual(['limits.contrast']);
    expect([parse(yaml()).status, parse(yaml()).review]).toEqual(['draft', undefined]);
  });
});

describe('the notes of a review', () => {
  const stored = (name: string) => readFileSync(`tests/fixtures/review-v1/${name}`, 'utf8');
  const labOf = (notes: string) =>
    labWith({ 'profiles/ZX140AA1.yaml': stored('ZX140AA1.yaml'), 'profiles/ZX140AA1.review.json': notes });

  test('in format 1 still open', async () => {
    const { items } = await labOf(stored('ZX140AA1.review.json')).view();
    const states = Object.fromEntries(items.map(({ key, state }) => [key, state]));
    expect(states).toMatchObject({ 'limits.vdd': 'confirmed', 'limits.contrast': 'removed', 'limits.idd': 'open' });
  });

  test('are refused if they are newer or damaged', async () => {
    await expect(labOf('{"format": 2}').view()).rejects.toThrow('A newer panelcheck');
    await expect(labOf('{"format": 1').view()).rejects.toThrow('is damaged');
  });
});
