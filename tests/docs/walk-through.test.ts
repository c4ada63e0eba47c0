import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { codeBlocksOf, readPage, type CodeBlock } from './page.js';

/** A run's id or a seal. The reader's own differ from those on the page. */
const RUN_ID_OR_SEAL = /\d{8}T\d{6}Z-[0-9a-f]{6}|[0-9a-f]{64}/g;

function save(path: string, { language, append, line, text }: CodeBlock): void {
  if (append) return appendFileSync(path, text);
  if (line !== undefined) {
    const lines = readFileSync(path, 'utf8').split('\n');
    lines[line - 1] = text.trimEnd();
    return writeFileSync(path, lines.join('\n'));
  }
  if (language === 'csv' && existsSync(path)) {
    // The page's sheet begins with the headings that `init` wrote.
    const [headings] = readFileSync(path, 'utf8').trim().split(/\r?\n/);
    expect(`${text.split('\n')[0]},`.slice(0, headings!.length + 1)).toBe(`${headings},`);
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Matches the output that a page shows, where "..." stands for the rest of a line. Captures each id and seal. */
function patternOf(shown: string): RegExp {
  const source = shown
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replaceAll('\\.\\.\\.\n', '.*\n')
    .replace(RUN_ID_OR_SEAL, `(${RUN_ID_OR_SEAL.source})`);
  return new RegExp(source);
}

/** Does what a page says, in an empty folder. Gives each command's name and exit code, and whether it warned. */
async function follow(page: string): Promise<string[]> {
  const cwd = folderOf();
  const ownIds = new Map<string, string>();
  const withOwnIds = (text: string) => text.replace(RUN_ID_OR_SEAL, (shown) => ownIds.get(shown) ?? shown);
  const results = [];
  let printed = '';
  for (const block of codeBlocksOf(readPage(`docs/${page}`))) {
    if (block.file) {
      save(join(cwd, withOwnIds(block.file)), { ...block, text: withOwnIds(block.text) });
    } else if (block.language === 'text') {
      const pattern = patternOf(block.text);
      expect(printed).toMatch(pattern);
      const own = pattern.exec(printed)!.slice(1);
      block.text.match(RUN_ID_OR_SEAL)?.forEach((shown, index) => ownIds.set(shown, own[index]!));
    } else {
      for (const line of withOwnIds(block.text).trim().split('\n')) {
        const [program, ...args] = line.split(' ');
        expect([block.language, program]).toEqual(['sh', 'panelcheck']);
        const { code, stdout, stderr } = await panelcheck(args, { cwd });
        results.push(`${args[0]} ${code}${stderr.includes('warning') ? ' warns' : ''}`);
        printed = stdout;
      }
    }
  }
  return results;
}

test.each([
  ['inspect-a-lot.md', ['profile 0', 'init 0', 'explain 0', 'run 0']],
  ['use-your-own-form.md', ['inspect 0', 'run 1 warns']],
  ['choose-a-sample.md', ['plan 0', 'plan 0', 'init 0', 'run 3', 'run 0']],
  ['capture-with-a-scope.md', ['explain 0', 'simulate 0', 'inspect 0', 'run 0', 'simulate 0 warns', 'run 3']],
  ['read-the-report.md', ['init 0', 'run 3 warns', 'run 0']],
  ['retest.md', ['init 0', 'run 1', 'run 0']],
  [
    'keep-the-archive.md',
    ['keygen 0', 'simulate 0', 'run 0', 'verify 0', 'verify 0', 'history 0', 'export 0', 'verify 1'],
  ],
  ['reference/writing-a-profile.md', ['explain 0', 'simulate 0', 'run 1', 'init 0', 'run 0']],
])('%s runs as written, and prints what it shows', async (page, results) => {
  expect(await follow(page)).toEqual(results);
});
