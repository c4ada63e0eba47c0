import type { ComponentChildren, VNode } from 'preact';
import { currentLanguage, LANGUAGES, t } from '../../language/translate.js';

export type Section = 'home' | 'station' | 'panels' | 'bench' | 'history';

export interface FrameProps {
  title: string;
  section: Section;
  /** The name of the page's own style sheet in web/. */
  styles: string;
  /** Dark is for the station, which stands in the room where a black level is measured. */
  theme?: 'dark';
  isSimulated: boolean;
  /** The page's address, to come back to in another language. */
  address: string;
  head?: ComponentChildren;
  children: ComponentChildren;
}

function Languages({ address }: { address: string }): VNode {
  return (
    <form class="languages" method="post" action="/language" aria-label={t('Language')}>
      {currentLanguage() !== 'en' && <small>{t('Translated by a model')}</small>}
      <input type="hidden" name="back" value={address} />
      {Object.entries(LANGUAGES).map(([language, name]) => (
        <button name="language" value={language} lang={language} aria-pressed={language === currentLanguage()}>
          {name}
        </button>
      ))}
    </form>
  );
}

/** What stands around every page. The server draws it. */
export function Frame({ title, section, styles, theme, isSimulated, address, head, children }: FrameProps): VNode {
  const links: [Section, string, string][] = [
    ['home', '/home', t('Home')],
    ['station', '/station', t('Station')],
    ['panels', '/panels', t('Panels')],
    ['bench', '/bench', t('Bench')],
    ['history', '/history/', t('History')],
  ];
  return (
    <html lang={currentLanguage()} data-theme={theme}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{[isSimulated && t('SIMULATED'), title, 'panelcheck'].filter(Boolean).join(' · ')}</title>
        <link rel="icon" href="/assets/icon.svg" />
        <link rel="stylesheet" href="/assets/app.css" />
        <link rel="stylesheet" href={`/assets/${styles}.css`} />
        {head}
      </head>
      <body>
        <header class="masthead">
          <a class="brand" href="/home">
            <img src="/assets/icon.svg" alt="" />
            panelcheck
          </a>
          <nav aria-label={t('Pages')}>
            {links.map(([name, href, text]) => (
              <a href={href} aria-current={name === section ? 'page' : undefined}>
                {text}
              </a>
            ))}
          </nav>
          {isSimulated && (
            <p id="simulated">
              <b>{t('SIMULATED')}</b> {t('No real panel is being measured')}
            </p>
          )}
          <Languages address={address} />
        </header>
        {children}
      </body>
    </html>
  );
}
