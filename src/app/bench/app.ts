import { Type } from '@sinclair/typebox';
import { Hono } from 'hono';
import { Choice, Closed } from '../../base/schema-parts.js';
import { t } from '../../language/translate.js';
import { jsonBody } from '../server/json-body.js';
import { scriptedPage } from '../server/pages.js';
import type { Workspace } from '../workspace.js';
import { changedBench } from './changed-bench.js';
import { BenchFormSchema, ROLES } from './form.js';
import { benchView, usbDevices } from './view.js';

/** Choosing the instruments, and trying them. */
export function benchApp(workspace: Workspace): Hono {
  const { bench, isSimulated } = workspace;
  const change = jsonBody(Closed({ form: BenchFormSchema, changed: Type.Array(Choice([...ROLES, 'instruments'])) }));
  const trial = jsonBody(Closed({ role: Choice(ROLES) }));
  return new Hono()
    .get('/bench', (c) => c.html(scriptedPage(c, { name: 'bench', title: t('Bench'), section: 'bench', isSimulated })))
    .get('/api/bench', (c) => c.json(benchView(workspace)))
    .get('/api/bench/usb', async (c) => c.json(await usbDevices()))
    .post('/api/bench', change.limit, async (c) => {
      const { form, changed } = await change.read(c);
      await bench.change(() => bench.file.write(changedBench(bench.file, form, changed)));
      return c.json(benchView(workspace));
    })
    .post('/api/bench/start-again', async (c) => {
      await bench.change(() => benchView(workspace).form ?? bench.file.startAgain());
      return c.json(benchView(workspace));
    })
    .post('/api/bench/try', trial.limit, async (c) =>
      c.json(await bench.try((await trial.read(c)).role, c.req.raw.signal)),
    );
}
