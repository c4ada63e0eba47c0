import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Refusal } from '../../base/refusal.js';
import { LARGEST_PDF } from '../../datasheet/datasheet-file.js';
import { oneLine } from '../../datasheet/review/typed-value.js';
import { t } from '../../language/translate.js';
import { scriptedPage } from '../server/pages.js';
import type { Workspace } from '../workspace.js';
import { Imports } from './imports.js';
import { ownPanels, shippedPanels, type PanelList } from './panel-list.js';
import { pdfPartsApp } from './pdf-parts.js';
import { ProfileFolder } from './profile-folder.js';

const LONGEST_FILE_NAME = 200;

/** The list of panels, the import of a datasheet, and the review of a profile. */
export function panelsApp(workspace: Workspace): Hono {
  const { directory, isSimulated } = workspace;
  const folder = new ProfileFolder(directory.path);
  const imports = new Imports(folder);
  const page = (c: Context, name: string, title: string, props?: object): Response =>
    c.html(scriptedPage(c, { name, title, section: 'panels', isSimulated }, props));
  const datasheetLimit = bodyLimit({
    maxSize: LARGEST_PDF,
    onError() {
      throw new Refusal(t('A datasheet can be {size} MiB at most.', { size: LARGEST_PDF / 2 ** 20 }));
    },
  });
  const app = new Hono().route('/', pdfPartsApp());

  app.get('/panels', (c) => page(c, 'panels', t('Panels')));
  app.get('/panels/:origin{own|shipped}/:name', (c) => {
    const { origin, name } = c.req.param();
    const api = `/api/panels/${origin}/${encodeURIComponent(name)}`;
    return page(c, 'review', name.replace(/\.ya?ml$/i, ''), { api });
  });
  app.get('/api/panels', (c) =>
    c.json<PanelList>({ own: ownPanels(folder), shipped: shippedPanels(folder), importing: imports.running() }),
  );
  app.post('/api/panels/import', datasheetLimit, async (c) => {
    const given = oneLine(c.req.query('name') ?? '').replace(/^.*[\\/]/, '');
    const name = given.slice(-LONGEST_FILE_NAME) || 'datasheet';
    const bytes = new Uint8Array(await c.req.arrayBuffer());
    return c.json(await imports.add({ name, bytes, isTyped: c.req.query('typed') === 'yes' }));
  });

  // The review needs the import's vocabulary, which would slow every start of the app.
  let reviews: Promise<Hono> | undefined;
  app.all('/api/panels/:origin{own|shipped}/*', async (c) => {
    reviews ??= import('./review-app.js').then(({ reviewApp }) => reviewApp(workspace, folder, datasheetLimit));
    return (await reviews).fetch(c.req.raw);
  });
  return app;
}
