import { outlineLot, seal } from '../archive/archives.js';
import { folderOf } from '../support/lots.js';

async function noticesAfter(earlier: string, lot: (run: string) => string) {
  const archive = folderOf();
  const { id } = await seal(archive, earlier);
  const { record } = await seal(archive, lot(id));
  expect(record.verdict).toBe('accept');
  return record.notices.map(({ message }) => message);
}

test('an earlier rejection of the lot is named, unless this run corrects it', async () => {
  const rejected = outlineLot([{ weight: 400 }]);
  expect(await noticesAfter(rejected, () => outlineLot())).toEqual([
    expect.stringMatching(/This lot was rejected on .*replaces: \{ run: /),
  ]);
  expect(await noticesAfter(rejected, (run) => outlineLot([{}], { replaces: { run, reason: 'A slip' } }))).toEqual([]);
});

test('serials that the archive has under another lot are named', async () => {
  const next = (more = {}) => outlineLot([{ serial: 'u1' }, { serial: 'U3' }], { lot: 'L2', ...more });
  expect(await noticesAfter(outlineLot([{}, {}]), () => next())).toEqual([
    expect.stringMatching(/^U1 is also in lot L1/),
  ]);
  expect(await noticesAfter(outlineLot([{}, {}]), () => next({ simulated: true }))).toEqual([]);
});

test.each([
  ['Acme Display Co., Ltd.', 1],
  ['Acme Dispaly', 1],
  ['ACME  display', 0],
  ['Apex Optics', 0],
])('the supplier %s gets %d notice beside Acme Display', async (supplier, count) => {
  const earlier = outlineLot([{}], { supplier: 'Acme Display' });
  const notices = await noticesAfter(earlier, () => outlineLot([{ serial: 'U9' }], { lot: 'L2', supplier }));
  expect(notices).toEqual(Array(count).fill(expect.stringContaining('the archive has "Acme Display"')));
});

test('each notice has a code and its facts', async () => {
  const archive = folderOf();
  const { id: run } = await seal(archive, outlineLot([{ weight: 400 }], { supplier: 'Acme', date: '2026-03-01' }));
  await seal(archive, outlineLot([{}], { lot: 'L2', supplier: 'Acme' }));
  const { record } = await seal(archive, outlineLot([{}], { supplier: 'Acme Ltd' }));
  expect(record.notices).toMatchObject([
    { code: 'lot-rejected-before', params: { day: '2026-03-01', run }, details: [{ code: 'cite-replaced-run' }] },
    { code: 'serials-in-other-lot', params: { serials: ['U1'], count: 1, lot: 'L2' } },
    { code: 'supplier-near-known', params: { supplier: 'Acme Ltd', known: 'Acme' } },
  ]);
});
