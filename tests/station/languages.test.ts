import { unitDetailView } from '../../src/app/station/views/unit-detail.js';
import { translations } from '../../src/language/catalogue.js';
import { setLanguage, type Language } from '../../src/language/translate.js';
import { folderOf } from '../support/lots.js';
import { stationOn, stationWith } from './bench.js';

const speak = (language: Language) => setLanguage(language, translations('pages', language));
afterEach(() => speak('en'));

const SHOWN =
  /^(?:title|group|section|instruction|patternNote|enter|text|headline|details|question|concerns|summary|plan|reason|reasons|taken|warnings|hint|value|limit)$/;

/** The texts of a view that have two English words in a row. */
function englishIn(view: unknown, key = ''): string[] {
  if (typeof view === 'string') return SHOWN.test(key) && /\b[A-Za-z][a-z]+ [a-z]{2,}\b/.test(view) ? [view] : [];
  if (Array.isArray(view)) return view.flatMap((item) => englishIn(item, key));
  return Object.entries(view ?? {}).flatMap(([name, part]) => englishIn(part, name));
}

test.each(['zh-Hans', 'zh-Hant'] as const)('no step of the usual suites has English in %s', async (language) => {
  speak(language);
  const terms =
    'size: 50\nsampling: { aql: { major: 1, minor: 2.5 }, severity: tightened }\nsubsamples: { optical: 2 }';
  const operator = stationOn(
    folderOf({ 'lot.yaml': `lot: L1\nprofile: B156XW04-V6\nsuites: [incoming, visual]\n${terms}` }),
  );
  await operator.scan('U1');
  await operator.type({ ambient: 25 });
  const english = new Set<string>();
  for (const { id } of operator.lot.unit!.steps) {
    await operator.on('go', { to: id });
    for (const text of englishIn(operator.view)) english.add(text);
  }
  await operator.on('go', { to: 'meter idd' });
  await operator.type({ idd: 900 });
  await operator.on('end');
  const views = [operator.view, unitDetailView(operator.station.inspection!, 'U1')];
  expect([...english, ...englishIn(views)]).toEqual([]);
});

test('a message and a sealed verdict follow a change of language, and the files stay in English', async () => {
  const operator = await stationWith(['idd', 'weight']);
  await operator.scan('U1');
  await operator.type({ idd: 200 });
  speak('zh-Hans');
  expect(operator.lot.message!.text).toMatch(/^已保存。/);
  await operator.drop({ 'dent.jpg': 'x' });
  await operator.type({ weight: 300 });
  await operator.act({ do: 'finish' });
  expect(operator.sheet()).toContain('Weight: attached dent.jpg');
  expect(operator.lot.finished!.reasons[0]).toMatch(/\p{Script=Han}/u);
  speak('en');
  expect(operator.lot.finished!.reasons[0]).toMatch(/^1 of 1 unit failed/);
  expect(JSON.stringify(operator.judged())).not.toMatch(/\p{Script=Han}/u);
});
