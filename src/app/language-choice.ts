import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { translations } from '../language/catalogue.js';
import { LANGUAGES, setLanguage, type Language } from '../language/translate.js';
import type { Settings } from './settings.js';

const isLanguage = (name: unknown): name is Language => typeof name === 'string' && Object.hasOwn(LANGUAGES, name);
const speak = (language: Language): void => setLanguage(language, translations('pages', language));

function languageOfBrowser(accepted: string): Language {
  if (/^zh-(?:hant|tw|hk|mo)\b/i.test(accepted)) return 'zh-Hant';
  return /^zh\b/i.test(accepted) ? 'zh-Hans' : 'en';
}

/** For a server with no settings: speaks the language of the browser that last opened a page. */
export const followBrowser: MiddlewareHandler = async ({ req }, next) => {
  if (req.header('Sec-Fetch-Dest') === 'document') speak(languageOfBrowser(req.header('Accept-Language') ?? ''));
  await next();
};

/** The app speaks the language that was chosen in it. Until one is, it follows the browser that last opened a page. */
export function languageChoice(settings: Settings): Hono {
  const { language } = settings.value;
  speak(isLanguage(language) ? language : 'en');
  return new Hono()
    .use((c, next) => (isLanguage(settings.value.language) ? next() : followBrowser(c, next)))
    .post('/language', bodyLimit({ maxSize: 64 * 1024 }), async (c) => {
      const { language: chosen, back } = await c.req.parseBody();
      if (isLanguage(chosen)) {
        settings.change({ language: chosen });
        speak(chosen);
      }
      return c.redirect(typeof back === 'string' && /^\/(?![/\\])[!-~]*$/.test(back) ? back : '/', 303);
    });
}
