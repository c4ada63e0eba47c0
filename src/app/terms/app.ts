import { Type } from '@sinclair/typebox';
import { Hono, type Context } from 'hono';
import { Closed, Text } from '../../base/schema-parts.js';
import { WaiverSchema } from '../../judge/waivers.js';
import { t } from '../../language/translate.js';
import { jsonBody } from '../server/json-body.js';
import { scriptedPage } from '../server/pages.js';
import type { Workspace } from '../workspace.js';
import { changeTerms } from './change-terms.js';
import { lotChoices } from './choices.js';
import { lastRunOf, replaceableRuns, setCorrection } from './corrections.js';
import { previewTerms } from './preview.js';
import { readWrittenLot, termsOf } from './read-terms.js';
import { refuseUnoffered } from './references.js';
import { savedTerms, type SavedTerms } from './saved-terms.js';
import { LARGEST_TERMS, LotTermsSchema } from './schema.js';
import { startLotFrom } from './start-lot.js';
import { addWaiver, NewWaiverSchema, removeWaiver, unwaivedFailures } from './waivers.js';

/** Starting a lot, and changing its terms later. */
export function termsApp(workspace: Workspace): Hono {
  const { isSimulated } = workspace;
  const newLot = jsonBody(LotTermsSchema, LARGEST_TERMS);
  const preview = jsonBody(Closed({ terms: LotTermsSchema, folder: Type.Optional(Text) }));
  const change = jsonBody(
    Closed({ terms: LotTermsSchema, changed: Type.Array(Type.KeyOf(LotTermsSchema)) }),
    LARGEST_TERMS,
  );
  const newWaiver = jsonBody(NewWaiverSchema, LARGEST_TERMS);
  const oldWaiver = jsonBody(Closed({ waiver: WaiverSchema }), LARGEST_TERMS);
  const correction = jsonBody(
    Closed({ replaces: Type.Optional(Closed({ run: Type.String(), reason: Type.String() })) }),
  );
  const folderOf = (c: Context): string => c.req.param('folder')!;
  const pathOf = (c: Context): string => workspace.lotPath(folderOf(c));
  const saved = (c: Context): SavedTerms => savedTerms(folderOf(c), pathOf(c));
  const page = (c: Context, title: string, props: object): Response =>
    c.html(scriptedPage(c, { name: 'terms', title, section: 'home', isSimulated }, props));
  return new Hono()
    .get('/new-lot', (c) =>
      page(c, t('Start a lot'), { profile: c.req.query('profile'), isForStation: c.req.query('then') === 'station' }),
    )
    .get('/lots/:folder/terms', async (c) => {
      const folder = folderOf(c);
      const hasRun = workspace.directory.holds(folder) && (await lastRunOf(workspace, folder)) !== undefined;
      return page(c, t('Details of lot {lot}', { lot: folder }), { folder, hasRun });
    })
    .get('/api/terms/choices', (c) => c.json(lotChoices(workspace)))
    .post('/api/terms/preview', preview.limit, async (c) => {
      const { terms, folder } = await preview.read(c);
      const path = folder && workspace.lotPath(folder);
      const written = path ? readWrittenLot(path) : undefined;
      if (terms.profile) refuseUnoffered(workspace.directory, terms, written && termsOf(written, path!));
      return c.json(previewTerms(workspace, terms, written));
    })
    .post('/api/lots', newLot.limit, async (c) =>
      c.json({ folder: await startLotFrom(workspace, await newLot.read(c)) }),
    )
    .get('/api/lots/:folder/terms', (c) => c.json(saved(c)))
    .post('/api/lots/:folder/terms', change.limit, async (c) => {
      const { terms, changed } = await change.read(c);
      changeTerms(workspace, folderOf(c), terms, changed);
      return c.json(saved(c));
    })
    .get('/api/lots/:folder/terms/failures', async (c) => c.json(await unwaivedFailures(workspace, folderOf(c))))
    .post('/api/lots/:folder/terms/add-waiver', newWaiver.limit, async (c) => {
      addWaiver(pathOf(c), await newWaiver.read(c));
      return c.json(saved(c));
    })
    .post('/api/lots/:folder/terms/remove-waiver', oldWaiver.limit, async (c) => {
      removeWaiver(pathOf(c), (await oldWaiver.read(c)).waiver);
      return c.json(saved(c));
    })
    .get('/api/lots/:folder/terms/runs', async (c) => c.json(await replaceableRuns(workspace, folderOf(c))))
    .post('/api/lots/:folder/terms/correction', correction.limit, async (c) => {
      await setCorrection(workspace, folderOf(c), (await correction.read(c)).replaces);
      return c.json(saved(c));
    });
}
