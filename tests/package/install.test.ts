import { spawn } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const INSTALL_MS = 900_000;
const COMPILERS = ['cc', 'c++', 'gcc', 'g++', 'clang', 'clang++', 'cl', 'make', 'msbuild', 'python', 'python3'];
const NOT_SOURCE = ['.compiled', '.git', 'node_modules', 'dist', 'coverage', 'reports'];

// Each stands first on the PATH, notes that it was called, and fails.
const traps = folderOf();
const called = join(traps, 'called');
for (const name of COMPILERS) {
  writeFileSync(join(traps, name), `#!/bin/sh\necho ${name} >> "${called}"\nexit 1\n`);
  chmodSync(join(traps, name), 0o755);
  writeFileSync(join(traps, `${name}.cmd`), `@echo ${name} >> "${called}"\r\n@exit /b 1\r\n`);
}

// A user's shell has none of what npm, Jest or a git hook set for these tests.
const OURS =
  /^(?:path|node_options|node_env|jest_.*|git_(?:dir|index_file|work_tree)|npm_(?:package_.*|lifecycle_.*|config_local_prefix))$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: [traps, ...process.env.PATH!.split(delimiter).filter((path) => !path.includes('node_modules'))].join(delimiter),
};

function run(cwd: string, program: string, args: string[]) {
  const shell = process.platform === 'win32' && program === 'npm';
  const child = spawn(program, shell ? args.map((word) => `"${word}"`) : args, { cwd, env, shell });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) child[stream].on('data', (text) => (output[stream] += text));
  return new Promise<typeof output & { code: number | null }>((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, ...output })),
  );
}

async function succeed(cwd: string, program: string, args: string[]) {
  const { code, stdout, stderr } = await run(cwd, program, args);
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${code}\n${stdout}${stderr}`);
  return stdout;
}

/** The working tree as it stands, so that nothing here touches this checkout's dist/. */
function copyOfSource() {
  const copy = folderOf();
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !NOT_SOURCE.includes(relative(ROOT, path)) });
  return copy;
}

async function tarball() {
  const copy = copyOfSource();
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return join(copy, (await succeed(copy, 'npm', ['pack', '--silent'])).trim().split('\n').at(-1)!);
}

async function gitUrl() {
  const copy = copyOfSource();
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await succeed(copy, 'git', ['init', '--quiet']);
  await succeed(copy, 'git', ['add', '--all']);
  await succeed(copy, 'git', [...settings.flatMap((one) => ['-c', one]), 'commit', '--quiet', '-m', 'Copy']);
  return `git+${pathToFileURL(copy).href}`;
}

/** The Jest example as a project of its own, with panelcheck from a source. */
async function install(source: string, jest: number) {
  const project = folderOf();
  cpSync(join(ROOT, 'examples/jest'), project, {
    recursive: true,
    filter: (path) => !/node_modules$|-lock\.json$/.test(path),
  });
  const quietly = ['--no-audit', '--no-fund', '--prefer-offline', '--include=dev'];
  await succeed(project, 'npm', ['install', '--save-dev', ...quietly, `panelcheck@${source}`, `jest@${jest}`]);
  return project;
}

const projects: Record<string, Promise<string>> = {};
beforeAll(async () => {
  projects['npm pack'] = tarball().then((source) => install(`file:${source}`, 29));
  projects['a git URL'] = gitUrl().then((source) => install(source, 30));
  await Promise.allSettled(Object.values(projects));
}, INSTALL_MS);

describe.each(['npm pack', 'a git URL'])('installed from %s', (way) => {
  let project: string;
  beforeAll(async () => void (project = await projects[way]!));
  const panelcheck = (...args: string[]) => run(project, 'npm', ['exec', '--offline', '--', 'panelcheck', ...args]);

  test('no compiler was called', () => {
    expect(existsSync(called) ? readFileSync(called, 'utf8') : '').toBe('');
  });

  test('init starts a lot, and run accepts it once it is filled in', async () => {
    const started = await panelcheck('init', 'L1', '--profile', 'B116XW01-V0', '--suites', 'mechanical', '--xlsx');
    expect(started).toMatchObject({ code: 0, stderr: '' });
    const schema = /\$schema=(\S+)/.exec(readFileSync(join(project, 'L1/lot.yaml'), 'utf8'))![1]!;
    expect(schema).toContain('node_modules/panelcheck/');
    expect(JSON.parse(readFileSync(new URL(schema), 'utf8')).title).toBe('panelcheck lot');

    writeFileSync(join(project, 'L1/readings.csv'), 'serial,length,width,thickness,weight\nU1,278,167,3.4,228\n');
    const { code, stdout } = await panelcheck('run', 'L1', '--json');
    expect([code, JSON.parse(stdout).verdict]).toEqual([0, 'accept']);
    expect(readFileSync(JSON.parse(stdout).report, 'utf8')).toContain('Lot L1');
  });

  test('the Jest example passes, and fails once a panel is too heavy', async () => {
    const jest = async () => JSON.parse((await run(project, 'npm', ['test', '--silent', '--', '--json'])).stdout);
    // Three units of four checks, and the lot's verdict.
    expect(await jest()).toMatchObject({ success: true, numPassedTests: 13, numTotalTests: 13 });
    const sheet = join(project, 'lot/readings.csv');
    writeFileSync(sheet, readFileSync(sheet, 'utf8').replace(',229', ',236'));
    expect(await jest()).toMatchObject({ success: false, numFailedTests: 2 });
  });

  test('the API and the schemas can be imported, and nothing else', async () => {
    const script = `
      import { createRequire } from 'node:module';
      const inner = await import('panelcheck/dist/run/judge-lot.js').catch((error) => error.code);
      const { title } = createRequire(import.meta.url)('panelcheck/schemas/profile.schema.json');
      console.log(JSON.stringify([Object.keys(await import('panelcheck')), title, inner]));`;
    writeFileSync(join(project, 'imports.mjs'), script);
    expect(JSON.parse(await succeed(project, process.execPath, ['imports.mjs']))).toEqual([
      ['InputError', 'judgeLot', 'loadProfile', 'renderReport'],
      'panelcheck profile',
      'ERR_PACKAGE_PATH_NOT_EXPORTED',
    ]);
  });
});

test('the declarations compile in a strict project, as ESM and as CommonJS, and catch a mistake', async () => {
  const project = await projects['npm pack']!;
  const jest = `import { describeLot } from 'panelcheck/jest';
    describeLot('lot', { archive: 'reports' });
    // @ts-expect-error
    describeLot(1);`;
  const api = `import { judgeLot, loadProfile, renderReport, type LotRecord } from 'panelcheck';
    const record: LotRecord = judgeLot('lot');
    export const verdict: 'accept' | 'reject' | 'incomplete' = record.verdict;
    export const width: number = loadProfile('B116XW01-V0').panel.active_area.width;
    export const paths: string[] = [...renderReport(record)].map(({ path }) => path);
    // @ts-expect-error
    record.units[0].checks[0].status = 'good';`;
  writeFileSync(join(project, 'typed.cts'), jest);
  writeFileSync(join(project, 'typed.mts'), `${jest}\n${api}`);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'node16',
    target: 'es2022',
    lib: ['es2022'],
    types: [],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.cts', 'typed.mts'] }));
  const compiled = await run(project, process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')]);
  expect(compiled).toMatchObject({ code: 0, stdout: '' });
});
