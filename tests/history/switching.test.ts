import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { RunSummary } from '../../src/archive/seal.js';
import { earlierLots } from '../../src/history/earlier-lots.js';
import { rejudge } from '../../src/run/rejudge.js';
import { copyOf, edit, outlineLot, seal } from '../archive/archives.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';

describe('the lots that the switching rules count', () => {
  const subject = { lot: 'NEW', supplier: 'Acme', maker: 'M', model: 'P', simulated: false };
  const run = (
    id: string,
    lot: string,
    verdict: RunSummary['verdict'],
    more: Partial<RunSummary> = {},
  ): RunSummary => ({
    ...subject,
    id,
    lot,
    verdict,
    createdAt: '',
    resubmitted: false,
    classes: [{ class: 'major', severity: 'normal', verdict, failed: 0, accept: 0 }],
    ...more,
  });
  const counted = (runs: RunSummary[], more = {}) =>
    earlierLots(runs, { ...subject, ...more }).map(({ lot, classes }) => `${lot} ${classes[0]!.verdict}`);

  test("are that supplier's and panel's, however they are spelt, and never simulated ones", () => {
    const runs = [
      run('1', 'A', 'reject', { supplier: ' ACME ' }),
      run('2', 'B', 'reject', { supplier: 'Other' }),
      run('3', 'C', 'reject', { model: 'Q' }),
      run('4', 'D', 'reject', { maker: 'N' }),
      run('5', 'E', 'reject', { simulated: true }),
    ];
    expect(counted(runs)).toEqual(['A reject']);
    expect(counted(runs, { simulated: true })).toEqual(['E reject']);
  });

  test('are first inspections: no resubmission, no repeat, and not the lot itself', () => {
    const runs = [
      run('1', 'A', 'incomplete'),
      run('2', 'A', 'reject'),
      run('3', 'A', 'accept'),
      run('4', 'B', 'accept', { resubmitted: true }),
      run('5', 'new', 'reject'),
      run('6', 'C', 'accept', { classes: [] }),
    ];
    expect(counted(runs)).toEqual(['A reject']);
  });

  test('take the last correction in the place of its original', () => {
    const runs = [
      run('1', 'A', 'reject'),
      run('2', 'B', 'reject'),
      run('3', 'C', 'reject'),
      run('4', 'A', 'incomplete', { replaces: '1' }),
      run('5', 'A2', 'accept', { replaces: '4' }),
      run('6', 'C', 'reject', { replaces: '3', supplier: 'Other' }),
    ];
    expect(counted(runs)).toEqual(['A2 accept', 'B reject']);
    expect(counted(runs, { lot: 'B-renamed', replaces: '2' })).toEqual(['A2 accept']);
  });
});

describe('severity: auto, after two rejected lots', () => {
  // Lots of 8 at level II and AQL 6.5 are sampled 2/0/1 at normal severity and 3/0/1 at tightened.
  const lotOf = (lot: string, weight: number, more = {}) =>
    outlineLot([{ weight }, { weight }, { weight }], {
      lot,
      supplier: 'Acme',
      size: 8,
      sampling: { severity: 'auto', aql: { major: 6.5 } },
      ...more,
    });
  const original = folderOf();
  const rejected: Awaited<ReturnType<typeof seal>>[] = [];
  beforeAll(async () => {
    for (const lot of ['A', 'B']) rejected.push(await seal(original, lotOf(lot, 240)));
  });
  const majorOf = async (archive: string, lot: string) => (await seal(archive, lot)).record.sampling!.classes[0]!;

  test('is tightened and says why, with no usable database, and stays so when judged again', async () => {
    const args = ['run', lotOf('C', 228), '--out', copyOf(original), '--database', 'not a URL', '--json'];
    const { code, json } = await panelcheck(args);
    expect(code).toBe(0);
    expect(json.sampling.classes).toMatchObject([
      {
        severity: 'tightened',
        sampleSize: 3,
        why: expect.stringContaining('A and B'),
        codedWhy: { code: 'two-of-five-rejected', params: { lots: ['A', 'B'] } },
      },
    ]);
    expect(rejudge(copyOf(json.folder))).toMatchObject({ differences: [], again: { sampling: json.sampling } });
  });

  test("is not relaxed by removing a rejected run's folder", async () => {
    const archive = copyOf(original);
    rmSync(join(archive, `A_${rejected[0]!.id}`), { recursive: true });
    expect((await majorOf(archive, lotOf('C', 228))).severity).toBe('tightened');
  });

  test('is normal once one of them is corrected', async () => {
    const archive = copyOf(original);
    await seal(archive, lotOf('A', 228, { replaces: { run: rejected[0]!.id, reason: 'The scale was wrong' } }));
    expect(await majorOf(archive, lotOf('C', 228))).toMatchObject({ severity: 'normal', sampleSize: 2 });
  });

  test.each(['000001', '000002'])('is refused when ledger entry %s was edited', async (entry) => {
    const archive = copyOf(original);
    edit(join(archive, 'ledger', entry, 'entry.json'), /"verdict": "reject"/g, '"verdict": "accept"');
    await expect(seal(archive, lotOf('C', 228))).rejects.toThrow(
      /lot.yaml:\d+:\d+ +the earlier lots cannot be trusted/,
    );
  });

  test('a correction must cite a run of the archive, and of its own kind', async () => {
    const citing = (run: string, more = {}) =>
      seal(original, lotOf('A', 228, { replaces: { run, reason: 'Typo' }, ...more }));
    await expect(citing('20200101T000000Z-000000')).rejects.toThrow(/^lot.yaml:\d+:\d+ +there is no run 2020/);
    await expect(citing(`A_${rejected[0]!.id}`)).rejects.toThrow(`Write only its id, ${rejected[0]!.id}`);
    await expect(citing(rejected[0]!.id, { simulated: true })).rejects.toThrow('cannot replace each other');
  });
});
