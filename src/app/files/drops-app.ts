import { Type } from '@sinclair/typebox';
import { Hono, type Context } from 'hono';
import { Closed } from '../../base/schema-parts.js';
import { t } from '../../language/translate.js';
import { logFailure } from '../log.js';
import { jsonBody } from '../server/json-body.js';
import { scriptedPage } from '../server/pages.js';
import { LARGEST_TERMS, LotTermsSchema } from '../terms/schema.js';
import { startLotFrom } from '../terms/start-lot.js';
import type { Workspace } from '../workspace.js';
import { checkDropSize, checkFileSize } from './drop/bounds.js';
import type { Drop, Drops } from './drop/drops.js';
import type { Delivery } from './lot/other-lot.js';
import { bringIn, sortFiles } from './lot/sort-files.js';
import type { LotQueue } from './lot-queue.js';
import { dropView, isReady } from './new-lot/drop-view.js';
import { startStated } from './new-lot/stated-lot.js';

/** A drop that is in no lot yet, as Home lists it. */
export interface PendingDrop {
  id: string;
  name: string;
  files: number;
}

const Count = Type.Integer({ minimum: 0 });
const Typed = Type.Optional(Type.String());

/** Receiving files, and starting a lot from them. */
export function dropsApp(workspace: Workspace, drops: Drops, queue: LotQueue): Hono {
  const { isSimulated, directory } = workspace;
  const announced = jsonBody(
    Closed({ files: Count, bytes: Count, largest: Closed({ name: Type.String(), bytes: Count }) }),
  );
  const terms = jsonBody(LotTermsSchema, LARGEST_TERMS);
  const overrides = jsonBody(Closed({ lot: Typed, profile: Typed }));
  const idOf = (c: Context): string => c.req.param('id')!;
  const start = (
    c: Context,
    make: (drop: Drop) => Promise<{ folder: string; prefilled?: Delivery }>,
  ): Promise<Response> =>
    queue.run(idOf(c), async () => {
      const { folder, prefilled } = await make(drops.get(idOf(c)));
      const path = workspace.lotPath(folder);
      await queue.run(path, () => sortFiles(path, { prefilled }));
      return c.json({ folder });
    });
  return new Hono()
    .get('/drops/:id', (c) =>
      c.html(
        scriptedPage(c, { name: 'files', title: t('Start a lot'), section: 'home', isSimulated }, { id: idOf(c) }),
      ),
    )
    .get('/api/drops', (c) =>
      c.json(
        drops
          .list()
          .map(({ id, files }): PendingDrop => ({ id, name: files[0]?.name.split('/')[0] ?? '', files: files.length })),
      ),
    )
    .post('/api/drops', announced.limit, async (c) => {
      const { largest, ...size } = await announced.read(c);
      checkDropSize(size);
      checkFileSize(largest.name, largest.bytes);
      return c.json({ id: drops.begin() });
    })
    .put('/api/drops/:id/file', async (c) => {
      const statedBytes = Number(c.req.header('Content-Length') ?? 0);
      await drops.receive(idOf(c), c.req.query('name') ?? '', statedBytes, c.req.raw.body ?? []);
      return c.json({});
    })
    .post('/api/drops/:id/end', (c) => {
      const drop = drops.end(idOf(c));
      try {
        return c.json({ isReady: isReady(workspace, drop) });
      } catch (error) {
        drops.discard(drop.id);
        throw error;
      }
    })
    .post('/api/drops/:id/discard', (c) => {
      drops.discard(idOf(c));
      return c.json({});
    })
    .get('/api/drops/:id', async (c) => c.json(await dropView(workspace, drops.get(idOf(c)))))
    .post('/api/drops/:id/start', terms.limit, async (c) => {
      const typed = await terms.read(c);
      return start(c, async (drop) => {
        const { preset } = await dropView(workspace, drop);
        const folder = await startLotFrom(workspace, typed);
        bringIn(workspace.lotPath(folder), drop.folder);
        return { folder, prefilled: preset };
      });
    })
    .post('/api/drops/:id/start-as-stated', overrides.limit, async (c) => {
      const typed = await overrides.read(c);
      return start(c, async (drop) => ({
        folder: await logFailure(directory.path, 'start-lot', { lot: typed.lot }, () =>
          startStated(workspace, drop, typed),
        ),
      }));
    });
}
