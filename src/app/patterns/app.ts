import { Type } from '@sinclair/typebox';
import { Hono } from 'hono';
import { Closed, Text } from '../../base/schema-parts.js';
import { asset, assetsApp } from '../server/assets.js';
import { stateStream } from '../server/event-stream.js';
import { jsonBody } from '../server/json-body.js';
import type { PatternScreen } from './screen.js';

const PaintedSchema = Closed({ page: Text, turn: Type.Integer(), width: Type.Number(), height: Type.Number() });

/** The pattern page, at /patterns/, and the files that the pages need. */
export function patternsApp(screen: PatternScreen): Hono {
  const painted = jsonBody(PaintedSchema);
  return new Hono()
    .route('/', assetsApp())
    .get('/patterns', (c) => c.redirect('/patterns/'))
    .get('/patterns/', (c) => asset(c, 'patterns.html'))
    .get('/patterns/events', (c) =>
      stateStream(
        c,
        () => screen.view,
        (changed) => {
          const leave = screen.join(c.req.query('page') ?? '');
          screen.on('change', changed);
          return () => {
            screen.off('change', changed);
            leave();
          };
        },
      ),
    )
    .post('/patterns/painted', painted.limit, async (c) => {
      const { page, ...what } = await painted.read(c);
      screen.notePainted(page, what);
      return c.body(null, 204);
    });
}
