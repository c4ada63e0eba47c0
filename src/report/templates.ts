import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type Handlebars from 'handlebars';
import runtime from 'handlebars/runtime.js';
import { InputError } from '../base/input-error.js';
import { PACKAGE_ROOT } from '../base/package.js';
import { loadModule, precomputed } from '../base/precomputed.js';
import { Markup } from './markup.js';

const TEMPLATES = join(PACKAGE_ROOT, 'templates');
const STYLES = ['report.css', 'lab.css'];

export const COMPILING = { preventIndent: true, knownHelpersOnly: true };

const compiler = (): typeof Handlebars => loadModule('handlebars') as typeof Handlebars;

function compiled(text: string): Handlebars.TemplateDelegate {
  const built = precomputed<TemplateSpecification>('templates', text);
  return built ? (runtime as unknown as typeof Handlebars).template(built) : compiler().compile(text, COMPILING);
}

export type Render = (template: string, view: object) => string;

/** The files that a lab may replace. */
export function templateNames(): string[] {
  return readdirSync(TEMPLATES).filter((name) => /\.(?:hbs|css)$/.test(name));
}

export function shippedTemplate(path: string): string {
  return readFileSync(join(TEMPLATES, path), 'utf8');
}

/** A value as a template prints it. */
export function templateText(value: string | number | Markup): string {
  return (runtime as unknown as typeof Handlebars).escapeExpression(value as string);
}

/** Without line breaks, and without the quotes and end tags that HTML does not require. */
export function shortHtml(template: string): string {
  return template
    .replace(/\n\s*/g, '')
    .replace(/ (class|lang|rel|name|aria-hidden)="([a-z-]+)"/g, ' $1=$2')
    .replace(/<\/(?:td|th|tr|thead|head|body|html)>/g, '');
}

/** Without comments and line breaks. */
export function shortCss(css: string): string {
  return css.replace(/\/\*[^]*?\*\//g, '').replace(/\s+/g, ' ');
}

/** Returns a lab's template if it can be parsed. */
export function checkTemplate(text: string, file: string): string {
  try {
    if (file.endsWith('.hbs')) compiler().parse(text);
    return text;
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number };
    const line = lineNumber ?? (Number(/on line (\d+)/.exec(message)?.[1]) || undefined);
    throw new InputError({
      place: { file, line },
      message: `not a valid Handlebars template: ${message.split('\n').at(-1)}`,
    });
  }
}

/** Every template can use every other as a partial, and sees `shared` beside its own view. */
export function renderer(shared: object = {}, replaced: Readonly<Record<string, string>> = {}): Render {
  const read = (file: string): string => replaced[file] ?? shippedTemplate(file);
  const files = templateNames().filter((name) => name.endsWith('.hbs'));
  const partials = Object.fromEntries(files.map((file) => [file.slice(0, -'.hbs'.length), compiled(read(file))]));
  const styles = new Markup(shortCss(STYLES.map(read).join('')));
  return (template, view) => {
    try {
      return partials[template]!({ styles, ...shared, ...view }, { partials });
    } catch (error) {
      const own = Object.keys(replaced).filter((file) => file.endsWith('.hbs'));
      if (own.length === 0) throw error;
      throw new InputError({
        message: `the report cannot be drawn with your ${own.join(', ')}: ${(error as Error).message}`,
      });
    }
  };
}
