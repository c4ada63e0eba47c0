/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import { h, render, type FunctionComponent } from 'preact';
import { setLanguage, type Language, type PageTexts } from '../../../language/translate.js';

/** A page may have changed its address since the frame was drawn. */
function returnHereAfterLanguage(): void {
  const back = document.querySelector<HTMLInputElement>('form.languages [name=back]');
  back?.form!.addEventListener('submit', () => (back.value = location.pathname + location.search + location.hash));
}

/** Draws a page in the frame that `scriptedPage` sent, with the props and in the language that came with it. */
export function mount<Props extends object>(Page: FunctionComponent<Props>): void {
  const data = document.getElementById('page-data')!.textContent;
  const { language, texts, props } = JSON.parse(data) as { language: Language; texts: PageTexts; props: Props };
  setLanguage(language, texts);
  const root = document.getElementById('page')!;
  root.replaceChildren();
  render(h(Page, props), root);
  returnHereAfterLanguage();
}
