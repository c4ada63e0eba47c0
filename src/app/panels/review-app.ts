import { readFileSync } from 'node:fs';
import { Type, type Static, type TObject } from '@sinclair/typebox';
import { Hono, type MiddlewareHandler } from 'hono';
import { Refusal } from '../../base/refusal.js';
import { Choice, Closed } from '../../base/schema-parts.js';
import { datasheetText, hasPdfHeader } from '../../datasheet/datasheet-file.js';
import { emptyNotes } from '../../datasheet/review/review-notes.js';
import { t } from '../../language/translate.js';
import { shippedName } from '../../test-plan/spec-files.js';
import { fileResponse } from '../server/assets.js';
import { jsonBody } from '../server/json-body.js';
import type { Workspace } from '../workspace.js';
import { discardDraft } from './discard.js';
import type { Doubts } from './doubts.js';
import { panelsOfModel } from './panel-list.js';
import type { ProfileFolder } from './profile-folder.js';
import { reviewView, type ReviewView } from './review-view.js';
import { Review } from './review.js';
import { shownProfile } from './shown-profile.js';

const OWN = '/api/panels/own/:file';
const KEY =
  '^(?:panel|methods|connector|edid|rest|(?:conditions|points|reliability|limits|sequence|checklist)\\.[a-z][a-z0-9_]*)$';
const ITEM = { key: Type.String({ pattern: KEY }), digest: Type.Optional(Type.String()) };
const Words = Type.String({ maxLength: 500 });

/** What the review page talks to. Each step answers with the whole review. */
export function reviewApp(
  { settings, directory }: Workspace,
  folder: ProfileFolder,
  datasheetLimit: MiddlewareHandler,
): Hono {
  const app = new Hono().onError((error) => {
    throw error;
  });
  const viewOf = (file: string, { shown, notes, reference }: Review): ReviewView =>
    reviewView(shown, notes, {
      reference,
      isShipped: false,
      datasheet: folder.datasheet(file)?.kind,
      operator: settings.value.operator,
    });
  const step = <Body extends TObject>(
    name: string,
    schema: Body,
    take: (review: Review, body: Static<Body>) => Doubts | void,
  ): void => {
    const { limit, read } = jsonBody(schema);
    app.post(`${OWN}/${name}`, limit, async (c) => {
      const body = await read(c);
      const file = c.req.param('file');
      const review = new Review(folder, file);
      return c.json(take(review, body) ?? viewOf(file, review));
    });
  };

  app.get('/api/panels/shipped/:name', (c) => {
    const reference = c.req.param('name');
    if (!folder.specs.shipped('profile').includes(reference)) throw new Refusal(t('That panel is no longer there.'));
    const shown = shownProfile(shippedName('profile', reference), folder.specs);
    return c.json(reviewView(shown, emptyNotes(), { reference, isShipped: true }));
  });
  app.get(OWN, (c) => c.json(viewOf(c.req.param('file'), new Review(folder, c.req.param('file')))));
  app.get(`${OWN}/twins`, (c) => {
    const { shown, reference } = new Review(folder, c.req.param('file'));
    const panels = panelsOfModel(folder, shown.opened.plan.profile.panel.model);
    return c.json(panels.filter((one) => one.reference !== reference));
  });
  app.get(`${OWN}/datasheet`, (c) => {
    const file = c.req.param('file');
    const datasheet = folder.reference(file) && folder.datasheet(file);
    if (!datasheet) return c.notFound();
    if (datasheet.kind === 'pdf') return fileResponse(c, datasheet.path);
    return c.json(datasheetText(readFileSync(datasheet.path), datasheet.path).split(/\r\n?|\n/));
  });
  app.post(`${OWN}/datasheet`, datasheetLimit, async (c) => {
    const bytes = new Uint8Array(await c.req.arrayBuffer());
    const file = c.req.param('file');
    const review = new Review(folder, file);
    if (folder.datasheet(file)) throw new Refusal(t('This panel has its datasheet already.'));
    if (!hasPdfHeader(bytes)) throw new Refusal(t('That is not a PDF.'));
    folder.saveDatasheet(file, 'pdf', bytes);
    return c.json(viewOf(file, review));
  });
  app.post(`${OWN}/discard`, (c) => {
    discardDraft(directory, folder, c.req.param('file'));
    return c.json({});
  });

  step(
    'confirm',
    Closed({ ...ITEM, value: Type.Optional(Type.Object({})), isSure: Type.Optional(Type.Boolean()) }),
    (review, body) => review.confirm(body, body.value, body.isSure),
  );
  step('confirm-plain', Closed({ items: Type.Array(Closed(ITEM)) }), (review, { items }) => review.confirmPlain(items));
  step('remove', Closed({ ...ITEM, reason: Words }), (review, body) => review.remove(body, body.reason));
  step('signal', Closed({ name: Words, kind: Choice(['rail', 'level']) }), (review, { name, kind }) =>
    review.addSignal(name, kind),
  );
  step('finish', Closed({ by: Words }), (review, { by }) => {
    review.finish(by);
    settings.change({ operator: by.trim() });
  });
  step('reopen', Closed({}), (review) => review.reopen());
  return app;
}
