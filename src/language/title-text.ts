import { translations } from './catalogue.js';
import { currentLanguage } from './translate.js';

/** A title, an instruction or a pattern of a shipped suite in the app's language. A lab's own words stay as written. */
export function titleText(english: string): string {
  return translations('titles', currentLanguage())[english] ?? english;
}
