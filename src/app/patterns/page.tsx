import { renderToString } from 'preact-render-to-string';
import { currentLanguage, t } from '../../language/translate.js';
import { pageScripts } from '../server/pages.js';

/** It has no frame, because every pixel is the pattern. */
export function patternPage(): string {
  const page = (
    <html lang={currentLanguage()}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{t('panelcheck patterns')}</title>
        <link rel="icon" href="/assets/icon.svg" />
        <link rel="stylesheet" href="/assets/patterns.css" />
        {pageScripts('patterns')}
      </head>
      <body>
        <main id="page" />
      </body>
    </html>
  );
  return `<!doctype html>${renderToString(page)}`;
}
