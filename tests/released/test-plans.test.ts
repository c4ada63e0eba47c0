import { stringify } from 'yaml';
import { folderOf } from '../support/lots.js';
import { expectReleasedFacts, frozenFiles, inFolder, run } from './facts.js';

const PROFILES = frozenFiles('profiles');
const SUITES = frozenFiles('suites');
const READINGS = frozenFiles('readings');

/** The copies include each other, and not today's shipped suites. */
function withOwnIncludes(suite: string): string {
  const names = Object.keys(SUITES).map((file) => file.replace('.yaml', ''));
  const name = new RegExp(`(?<=(?:suite: |^include: \\[(?:.*, )?))(?:${names.join('|')})(?=[,\\] \\n])`, 'gm');
  return suite.replace(name, './$&.yaml');
}

function lotOf(profile: string, suite: string): string {
  const suites = Object.entries(SUITES).map(([name, text]) => [name, withOwnIncludes(text)]);
  const conditions = { ambient: '25 °C', warmup: '35 min' };
  return folderOf({
    'lot.yaml': stringify({ lot: 'L1', profile: 'own.yaml', suites: [`suites/${suite}`], conditions }),
    'own.yaml': PROFILES[profile]!,
    'readings.csv': READINGS[profile.replace('.yaml', '.csv')]!,
    ...inFolder('suites', Object.fromEntries(suites)),
  });
}

test.each(Object.keys(PROFILES))("a lab's copy of %s and of the suites gives the released results", async (profile) => {
  const { json } = await run(['run', lotOf(profile, 'qualification.yaml'), '--json']);
  const [good, dim] = json.units;
  expect([json.verdict, good.verdict, dim.verdict]).toEqual(['reject', 'pass', 'fail']);
  const results = dim.checks.map(({ id, status, value }: any) => `${id} ${status} ${value}`);
  expectReleasedFacts(`results-${profile.replace('.yaml', '')}`, results);
});

test("a lab's copy of each suite asks for the released checks", async () => {
  const facts = [];
  for (const suite of Object.keys(SUITES)) {
    const { json } = await run(['explain', lotOf('B156XW04-V6.yaml', suite), '--json']);
    const required = json.checks.filter(({ optional }: any) => !optional).map(({ id }: any) => id);
    facts.push(`${suite} requires ${required.join(' ')}`);
  }
  expectReleasedFacts('suites', facts);
});
