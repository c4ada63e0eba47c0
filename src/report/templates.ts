import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { PACKAGE_ROOT } from '../spec/package.js';
import { Markup } from './markup.js';

const TEMPLATES = join(PACKAGE_ROOT, 'templates');

export type Render = (template: string, view: object) => string;

/** Every template can use every other as a partial, and sees `shared` beside its own view. */
export function renderer(shared: object = {}): Render {
  const handlebars = Handlebars.create();
  const read = (file: string): string => readFileSync(join(TEMPLATES, file), 'utf8');
  for (const file of readdirSync(TEMPLATES).filter((name) => name.endsWith('.hbs'))) {
    handlebars.registerPartial(file.slice(0, -'.hbs'.length), handlebars.compile(read(file), { preventIndent: true }));
  }
  const styles = new Markup(read('report.css').replace(/\s+/g, ' '));
  return (template, view) =>
    (handlebars.partials[template] as Handlebars.TemplateDelegate)({ styles, ...shared, ...view });
}
