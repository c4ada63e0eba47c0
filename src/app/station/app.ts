import { dirname, join } from 'node:path';
import { Type } from '@sinclair/typebox';
import { Hono, type Context } from 'hono';
import { InputError } from '../../base/input-error.js';
import { Refusal } from '../../base/refusal.js';
import { Closed, Text } from '../../base/schema-parts.js';
import { t } from '../../language/translate.js';
import { messageOf } from '../error-text.js';
import { fileResponse } from '../server/assets.js';
import { stateStream, moment } from '../server/event-stream.js';
import { jsonBody } from '../server/json-body.js';
import type { Workspace } from '../workspace.js';
import { ActionSchema } from './actions.js';
import { VIEW_REFRESH_MS, type RepeatedSerial } from './inspection.js';
import { IsoTermsSchema } from './lot/dot-limits.js';
import { LARGEST_UPLOAD, TOO_LARGE } from './lot/upload-staging.js';
import { stationPage } from './page.js';
import type { Station } from './station.js';
import type { DroppedSheets } from './unit-session.js';
import { countsView, startView, stationView, type StationView } from './views/station.js';
import { unitDetailView } from './views/unit-detail.js';

/** The answer to whatever a page asks the station to do. */
export interface ActionResponse {
  view: StationView;
  moment: number;
  refusal?: string;
  /** The scanned serial is already in the lot. GET /station/unit?serial= gives its `UnitDetailView`. */
  repeat?: RepeatedSerial;
  /** Dropped files that are sheets of readings. The station did not keep them: hand them to the lot's files. */
  sheets?: string[];
}

const REPORT_FILE = /^\/report\/((?:[\w-]+\/)*[\w-]+\.\w+)$/;

/** The operator's page and all that it talks to. These routes serve that page alone. */
export function stationApp(workspace: Workspace): Hono {
  const actions = jsonBody(ActionSchema);
  const counts = jsonBody(Closed({ profile: Text, iso: Type.Optional(IsoTermsSchema) }));
  const answer = async (
    c: Context,
    work: (station: Station) => Promise<RepeatedSerial | DroppedSheets | void>,
  ): Promise<Response> => {
    const station = await workspace.openStation();
    const outcome = await work(station).then(
      (result) => (result && 'sheets' in result ? result : { repeat: result ?? undefined }),
      (error: unknown) => ({ refusal: messageOf(error) }),
    );
    return c.json({ ...outcome, view: stationView(station), moment: moment() } satisfies ActionResponse);
  };
  const receive = async (c: Context, station: Station): Promise<void> => {
    const session = station.inspection?.session;
    if (!session) throw new Refusal(t('No unit is on the bench. Scan one.'));
    session.expect(c.req.query('serial'), c.req.query('step'));
    if (c.req.query('first') !== undefined) session.stop();
    if (Number(c.req.header('Content-Length')) > LARGEST_UPLOAD) throw new Refusal(TOO_LARGE);
    await session.staging.receive(c.req.query('name') ?? '', c.req.raw.body ?? []);
  };
  return new Hono()
    .get('/station', (c) => c.html(stationPage(c, workspace)))
    .get('/station/events', async (c) => {
      const station = await workspace.openStation();
      return stateStream(
        c,
        () => stationView(station),
        (changed) => {
          const timer = setInterval(changed, VIEW_REFRESH_MS);
          return () => clearInterval(timer);
        },
      );
    })
    .get('/station/shelf', (c) => c.json(startView(workspace.directory)))
    .get('/station/unit', (c) => {
      const inspection = workspace.station?.inspection;
      if (!inspection) throw new Refusal(t('No lot is open. Start or resume one.'));
      return c.json(unitDetailView(inspection, c.req.query('serial') ?? ''));
    })
    .post('/station/counts', counts.limit, async (c) => {
      const { profile, iso } = await counts.read(c);
      try {
        return c.json(countsView(workspace.directory, profile, iso));
      } catch (error) {
        if (error instanceof InputError) return c.text(messageOf(error), 422);
        throw error;
      }
    })
    .post('/station/act', actions.limit, async (c) => {
      const action = await actions.read(c);
      const operator = 'operator' in action && action.operator.trim();
      if (operator) workspace.settings.change({ operator });
      return answer(c, (station) => station.act(action));
    })
    .put('/station/tray', (c) => answer(c, (station) => receive(c, station)))
    .get('/report/*', (c) => {
      const report = workspace.station?.inspection?.writer.progress.finished?.report;
      const file = REPORT_FILE.exec(c.req.path)?.[1];
      return report && file
        ? fileResponse(c, join(dirname(report), file))
        : c.text(t('There is no such report. Seal the lot, or look in the history.'), 404);
    });
}
