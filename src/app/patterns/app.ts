import { Type } from '@sinclair/typebox';
import { Hono } from 'hono';
import { Closed, Text } from '../../base/schema-parts.js';
import { titleText } from '../../language/title-text.js';
import { assetsApp } from '../server/assets.js';
import { stateStream } from '../server/event-stream.js';
import { jsonBody } from '../server/json-body.js';
import type { Drawing } from './drawing.js';
import { patternPage } from './page.js';
import type { PatternScreen, ScreenView } from './screen.js';

const PaintedSchema = Closed({ page: Text, turn: Type.Integer(), width: Type.Number(), height: Type.Number() });

function translated({ drawing, choices, ...view }: ScreenView): ScreenView {
  const titled = (one: Drawing): Drawing => ({ ...one, title: titleText(one.title) });
  return { ...view, drawing: drawing && titled(drawing), choices: choices.map(titled) };
}

/** The pattern page, at /patterns/, and the files that the pages need. */
export function patternsApp(screen: PatternScreen): Hono {
  const painted = jsonBody(PaintedSchema);
  return new Hono()
    .route('/', assetsApp())
    .get('/patterns', (c) => c.redirect('/patterns/'))
    .get('/patterns/', (c) => c.html(patternPage()))
    .get('/patterns/events', (c) =>
      stateStream(
        c,
        () => translated(screen.view),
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
