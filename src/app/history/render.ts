import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { PACKAGE_ROOT } from '../../base/package.js';
import { Markup } from '../../report/markup.js';

const PAGES = join(PACKAGE_ROOT, 'web', 'history');
const REPORTS = join(PACKAGE_ROOT, 'templates');

/** Draws a page of web/history/ inside its frame, in the look of the reports. */
export function pageRenderer(): (page: string, view: object) => string {
  const handlebars = Handlebars.create();
  const own = readdirSync(PAGES).filter((file) => file.endsWith('.hbs'));
  for (const [folder, files] of [
    [REPORTS, ['badge.hbs', 'figure.hbs']],
    [PAGES, own],
  ] as const) {
    for (const file of files) {
      const template = handlebars.compile(readFileSync(join(folder, file), 'utf8'), { preventIndent: true });
      handlebars.registerPartial(file.slice(0, -'.hbs'.length), template);
    }
  }
  const sheets = [join(REPORTS, 'report.css'), join(PAGES, 'history.css')];
  const styles = new Markup(
    sheets
      .map((file) => readFileSync(file, 'utf8'))
      .join('')
      .replace(/\s+/g, ' '),
  );
  const draw = (name: string, view: object): string => (handlebars.partials[name] as Handlebars.TemplateDelegate)(view);
  return (page, view) => draw('frame', { ...view, styles, content: new Markup(draw(page, view)) });
}
