import type { Browser, Page } from 'playwright-core';
import { serve } from '../station/served.js';
import { startBrowser } from '../support/browser.js';
import { folderOf } from '../support/lots.js';

/** From environment.mjs. */
declare function importOnce(name: string): Promise<any>;

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** `panelcheck open` in a folder that is empty unless one is given, and its first page on a lab's small screen. */
export async function openApp({ cwd = folderOf(), flags = [] as string[], locale = 'en-US', env = {} } = {}) {
  const args = ['open', '--no-browser', ...flags];
  let server = await serve(args, { env, cwd });
  browser ??= startBrowser();
  const context = await (await browser).newContext({ viewport: { width: 1366, height: 768 }, locale });
  const page = await context.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(server.url);
  return {
    cwd,
    url: server.url as string,
    page,
    /** What the page's scripts have thrown. */
    errors,
    /** Kills the app, starts it again at the same address, and reloads the page. */
    async killAndRestart() {
      await server.stop('SIGKILL');
      server = await serve(args, { env, cwd, port: server.port });
      await page.reload();
    },
    async close() {
      await context.close();
      await server.stop();
    },
  };
}

/** The page passes axe, and needs no sideways scrolling. */
export async function expectUsable(page: Page) {
  const { AxeBuilder } = await importOnce('@axe-core/playwright');
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.flatMap(({ id, nodes }: any) => nodes.map(({ html }: any) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(0);
}
