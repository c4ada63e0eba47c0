import type { Context } from 'hono';
import type { VNode } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { translations } from '../../language/catalogue.js';
import { currentLanguage, t } from '../../language/translate.js';
import { Frame, type FrameProps } from '../components/frame.js';

type Page = Pick<FrameProps, 'title' | 'section' | 'theme' | 'isSimulated'> & {
  /** Names the page's style sheet in web/, and its folder in app/client/ if it has a script. */
  name: string;
};

function framed({ req }: Context, { name, ...page }: Page, content: VNode, head?: VNode): string {
  const { pathname, search } = new URL(req.url);
  const frame = (
    <Frame {...page} styles={name} address={pathname + search} head={head}>
      {content}
    </Frame>
  );
  return `<!doctype html>${renderToString(frame)}`;
}

/** The HTML of a page that needs no script. */
export function staticPage(c: Context, page: Page, content: VNode): string {
  return framed(c, page, content);
}

/** A page's script, and what `mount` reads. */
export function pageScripts(name: string, props: object = {}): VNode {
  const language = currentLanguage();
  const data = JSON.stringify({ language, texts: translations('pages', language), props }).replaceAll('<', '\\u003c');
  return (
    <>
      <script type="application/json" id="page-data" dangerouslySetInnerHTML={{ __html: data }} />
      <script type="module" src={`/assets/${name}.js`} />
    </>
  );
}

/** The HTML of a page that its script draws: see `mount`. `props` go to the page's component. */
export function scriptedPage(c: Context, page: Page, props: object = {}): string {
  const content = (
    <div id="page">
      <noscript>{t('This page needs JavaScript. Turn it on.')}</noscript>
    </div>
  );
  return framed(c, page, content, pageScripts(page.name, props));
}
