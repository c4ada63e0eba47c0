import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { readFingerprint, writeKeyPair } from '../../src/archive/keys.js';
import { manifestText, parseManifest } from '../../src/archive/manifest.js';
import { verify } from '../../src/archive/verify.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { copyOf, edit, faultsIn, filesIn, outlineLot, recomputeManifest, seal } from './archives.js';

const onLinux = process.platform === 'linux' ? test : test.skip;

describe('an archive of three runs', () => {
  const original = folderOf();
  const names: string[] = [];
  const seals: string[] = [];
  beforeAll(async () => {
    for (const [lot, weight] of Object.entries({ A: 228, B: 240, C: 229 })) {
      const run = await seal(original, outlineLot([{ weight }], { lot }));
      names.push(basename(run.folder));
      seals.push(run.seal);
    }
  });

  test('verifies as a whole, run by run, and from a folder above it', async () => {
    const whole = await panelcheck(['verify', original]);
    expect(whole).toMatchObject({ code: 0, stdout: expect.stringContaining('3 runs are as sealed') });
    expect(whole.stdout).toContain(seals[2]);
    expect((await panelcheck(['verify', '.', '--json'], { cwd: join(original, names[1]!) })).json).toMatchObject({
      intact: true,
      runs: [{ intact: true, inLedger: true }],
    });
    const above = folderOf();
    cpSync(original, join(above, '2026', 'line-1'), { recursive: true });
    expect(verify(above)).toMatchObject({ runs: { length: 3 }, problems: [] });
  });

  test('a change to any file of a run or of the ledger is found, and so is its loss', () => {
    const archive = copyOf(original);
    const paths = filesIn(archive).filter((path) => path.startsWith(names[2]!) || path.startsWith('ledger/'));
    expect(paths.length).toBeGreaterThan(15);
    for (const path of paths) {
      const bytes = readFileSync(join(archive, path));
      appendFileSync(join(archive, path), ' ');
      expect(faultsIn(archive)).toContain(path);
      rmSync(join(archive, path));
      expect(faultsIn(archive)).toContain(path);
      writeFileSync(join(archive, path), bytes);
    }
    expect(faultsIn(archive)).toEqual([]);
  });

  test('the command exits 1 and names the edited file alone', async () => {
    const archive = copyOf(original);
    edit(join(archive, names[1]!, 'inputs/lot/readings.csv'), '240', '230');
    const { code, stdout } = await panelcheck(['verify', archive]);
    expect(code).toBe(1);
    expect(stdout).toContain(`${join(archive, names[1]!, 'inputs/lot/readings.csv')}  this was changed`);
    expect(stdout).toContain('1 fault; 2 of 3 runs passed');
  });

  test.each(['note.txt', '.hidden', 'units/0002-U2.html', 'new/deep/file', 'SHA256SUMS.sig'])(
    'an added %s is found',
    (path) => {
      const run = join(copyOf(original), names[0]!);
      mkdirSync(join(run, path, '..'), { recursive: true });
      writeFileSync(join(run, path), '');
      expect(faultsIn(run)).toEqual([path]);
    },
  );

  test('an edit is still named after the manifest is made again to suit', () => {
    const archive = copyOf(original);
    const run = join(archive, names[1]!);
    edit(join(run, 'index.html'), /reject/g, 'accept');
    recomputeManifest(run);
    expect(faultsIn(run)).toEqual(['index.html', 'SHA256SUMS']);
    expect(faultsIn(archive)).toEqual([`${names[1]}/index.html`, `${names[1]}/SHA256SUMS`]);
    expect(faultsIn(copyOf(run))).toEqual(['SHA256SUMS']);
  });

  test.each([0, 1, 2])('the removal of run %i is found', (n) => {
    const archive = copyOf(original);
    rmSync(join(archive, names[n]!), { recursive: true });
    expect(faultsIn(archive)).toEqual([names[n]]);
    expect(faultsIn(join(archive, names[n]!))).toEqual(['']);
  });

  test('a run that is removed with its entry leaves a gap, and renumbering does not close it', () => {
    const archive = copyOf(original);
    for (const path of [names[1]!, 'ledger/000002']) rmSync(join(archive, path), { recursive: true });
    expect(faultsIn(archive)).toEqual(['ledger/000002']);
    renameSync(join(archive, 'ledger/000003'), join(archive, 'ledger/000002'));
    expect(faultsIn(archive)).toContain('ledger/000002/entry.json');
    edit(join(archive, 'ledger/000002/entry.json'), '"number": 3', '"number": 2');
    expect(faultsIn(archive)).toEqual(['ledger/000001/entry.json']);
  });

  test('the newest run and its entry, removed together, are found by a seal that was noted', async () => {
    const archive = copyOf(original);
    for (const path of [names[2]!, 'ledger/000003']) rmSync(join(archive, path), { recursive: true });
    expect(faultsIn(archive, { seal: seals[1] })).toEqual([]);
    expect((await panelcheck(['verify', archive, '--seal', seals[2]!])).code).toBe(1);
  });

  test("a change to the newest entry's verdict is found, though no entry follows it", () => {
    const archive = copyOf(original);
    edit(join(archive, 'ledger/000003/entry.json'), '"accept"', '"reject"');
    expect(faultsIn(archive)).toEqual(['ledger/000003/entry.json']);
  });

  test('a run that was copied in, and every run once the ledger is gone, is reported', async () => {
    const archive = copyOf(original);
    const { folder } = await seal(folderOf());
    cpSync(folder, join(archive, basename(folder)), { recursive: true });
    expect(faultsIn(archive)).toEqual([basename(folder)]);
    rmSync(join(archive, 'ledger'), { recursive: true });
    expect(faultsIn(archive)).toEqual([...names, basename(folder)]);
  });

  test('damage does not stop new runs, and they do not hide it', async () => {
    const archive = copyOf(original);
    writeFileSync(join(archive, 'ledger/000003/entry.json'), '{');
    expect(faultsIn((await seal(archive)).folder)).toEqual([]);
    expect(faultsIn(archive)).toContain('ledger/000003/entry.json');
  });

  test('a ledger of a newer version is not added to', async () => {
    const archive = copyOf(original);
    edit(join(archive, 'ledger/000003/entry.json'), '"version": 1', '"version": 2');
    await expect(seal(archive)).rejects.toThrow(/version 2.*Install a newer one/);
  });
});

test('a folder with no runs says so, and one that is not there cannot be verified', async () => {
  expect(await panelcheck(['verify', '.'])).toMatchObject({ code: 0, stdout: expect.stringContaining('no runs') });
  expect(await panelcheck(['verify', 'nowhere'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no such'),
  });
});

onLinux('sha256sum accepts the manifest, whatever the files are called', async () => {
  const files = Object.fromEntries(
    ['a b', 'back\\slash', 'new\nline', '面板'].map((name) => [`units/U1/${name}.png`, name]),
  );
  const { folder } = await seal(folderOf(), outlineLot([{}], {}, files));
  const { status, stdout } = spawnSync('sha256sum', ['--strict', '-c', 'SHA256SUMS'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(stdout.match(/: OK$/gm)).toHaveLength(filesIn(folder).length - 1);
  expect(faultsIn(folder)).toEqual([]);
});

test('a manifest reads back as it was written', () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab \\\n\rn*é') }).map((text) => `inputs/${text}`);
  fc.assert(
    fc.property(fc.uniqueArray(name), (paths) => {
      const manifest = new Map(paths.map((path) => [path, 'a'.repeat(64)]));
      expect(parseManifest(manifestText(manifest))).toEqual(manifest);
    }),
  );
});

describe('signed runs', () => {
  const keys = folderOf();
  const ours = join(keys, 'lab');
  const theirs = join(keys, 'other');
  const original = folderOf();
  let name: string;
  beforeAll(async () => {
    expect((await panelcheck(['keygen', ours])).code).toBe(0);
    writeKeyPair(theirs);
    const env = { PANELCHECK_KEY: `${ours}.key` };
    name = basename((await panelcheck(['run', outlineLot(), '--out', original, '--json'], { env })).json.folder);
  });

  test('verify with no key, with the right one among several, and not with another', async () => {
    expect(verify(original).runs).toMatchObject([{ intact: true, signer: readFingerprint(`${ours}.pub`) }]);
    expect((await panelcheck(['verify', original, '--key', `${ours}.pub`, '--key', `${theirs}.pub`])).code).toBe(0);
    const { code, stdout } = await panelcheck(['verify', original, '--key', `${theirs}.pub`]);
    expect([code, stdout]).toEqual([1, expect.stringContaining('signed by another key')]);
  });

  test('a run that is not signed passes only when no key is required', async () => {
    const archive = copyOf(original);
    const { folder } = await seal(archive);
    expect(faultsIn(archive)).toEqual([]);
    expect(faultsIn(archive, { keys: [readFingerprint(`${ours}.pub`)] })).toEqual([basename(folder)]);
  });

  test('a signature that is missing or spoilt is found without the key', () => {
    for (const path of [`${name}/SHA256SUMS.sig`, 'ledger/000001/entry.sig']) {
      const archive = copyOf(original);
      writeFileSync(join(archive, path), Buffer.alloc(64, 1));
      expect(faultsIn(archive)).toEqual([path]);
      rmSync(join(archive, path));
      expect(faultsIn(archive)).toEqual([path]);
    }
  });

  test('the private key is kept from others, from the archive and from being replaced', () => {
    const secret = readFileSync(`${ours}.key`, 'utf8').split('\n')[1]!;
    if (process.platform !== 'win32') expect(statSync(`${ours}.key`).mode & 0o077).toBe(0);
    expect(filesIn(original).filter((path) => readFileSync(join(original, path), 'utf8').includes(secret))).toEqual([]);
    expect(() => writeKeyPair(ours)).toThrow('exists already');
  });

  test('a key that cannot sign stops the run before anything is written', async () => {
    const archive = folderOf();
    await expect(seal(archive, outlineLot(), `${ours}.pub`)).rejects.toThrow('not a private Ed25519 key');
    expect(filesIn(archive)).toEqual([]);
  });
});
