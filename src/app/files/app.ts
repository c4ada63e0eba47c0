import { Type } from '@sinclair/typebox';
import { Hono, type Context } from 'hono';
import { Closed, Text } from '../../base/schema-parts.js';
import { jsonBody } from '../server/json-body.js';
import type { Workspace } from '../workspace.js';
import { Drops } from './drop/drops.js';
import { dropsApp } from './drops-app.js';
import { foreseenLoss, placeFiles, PlaceRequestSchema, putBack, setFilesAside } from './lot/actions.js';
import { captureView } from './lot/capture-view.js';
import { filesView } from './lot/files-view.js';
import { takeInventory, type Inventory } from './lot/inventory.js';
import { bringIn, sortFiles } from './lot/sort-files.js';
import { ConnectionSchema, saveWiring } from './lot/wiring.js';
import { LotQueue } from './lot-queue.js';

/** It has room for a choice about each file of the largest drop. */
const LARGEST_LIST = 4 * 2 ** 20;
const FILES = '/api/lots/:folder/files';

/** The way from dropped files into a lot's folder. */
export function filesApp(workspace: Workspace): Hono {
  const drops = new Drops(workspace.directory.path);
  const queue = new LotQueue();
  const add = jsonBody(Closed({ drop: Type.Optional(Text) }));
  const place = jsonBody(
    Closed({ files: Type.Array(PlaceRequestSchema), reason: Type.Optional(Type.String()) }),
    LARGEST_LIST,
  );
  const loss = jsonBody(Closed({ files: Type.Array(PlaceRequestSchema), ids: Type.Array(Text) }), LARGEST_LIST);
  const aside = jsonBody(Closed({ ids: Type.Array(Text), reason: Type.String() }), LARGEST_LIST);
  const back = jsonBody(Closed({ id: Text }));
  const wiring = jsonBody(Closed({ id: Text, wiring: Type.Array(ConnectionSchema), isAlone: Type.Boolean() }));

  const inLot = async (c: Context, work: (path: string) => Promise<object>): Promise<Response> => {
    const path = workspace.lotPath(c.req.param('folder')!);
    return c.json(await queue.run(path, () => work(path)));
  };
  const change = (c: Context, work: (inventory: Inventory) => object | void): Promise<Response> =>
    inLot(c, async (path) => work(await takeInventory(path)) ?? {});
  return new Hono()
    .route('/', dropsApp(workspace, drops, queue))
    .get(FILES, (c) => inLot(c, async (path) => filesView(await takeInventory(path))))
    .get(`${FILES}/capture`, (c) =>
      inLot(c, async (path) => captureView(await takeInventory(path), c.req.query('id') ?? '')),
    )
    .post(`${FILES}/sort`, add.limit, async (c) => {
      const { drop } = await add.read(c);
      return inLot(c, (path) => sortFiles(path, { drop: drop && bringIn(path, drops.get(drop).folder) }));
    })
    .post(`${FILES}/place`, place.limit, async (c) => {
      const { files, reason } = await place.read(c);
      return change(c, (inventory) => placeFiles(inventory, files, reason));
    })
    .post(`${FILES}/loss`, loss.limit, async (c) => {
      const { files, ids } = await loss.read(c);
      return inLot(c, async (path) => foreseenLoss(await takeInventory(path), files, ids));
    })
    .post(`${FILES}/set-aside`, aside.limit, async (c) => {
      const { ids, reason } = await aside.read(c);
      return change(c, (inventory) => setFilesAside(inventory, ids, reason));
    })
    .post(`${FILES}/put-back`, back.limit, async (c) => {
      const { id } = await back.read(c);
      return change(c, (inventory) => putBack(inventory, id));
    })
    .post(`${FILES}/wiring`, wiring.limit, async (c) => {
      const { id, wiring: connections, isAlone } = await wiring.read(c);
      return change(c, (inventory) => saveWiring(inventory, id, connections, isAlone));
    });
}
