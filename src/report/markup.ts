import { decimalText } from '../base/number-text.js';

/** Markup that is safe to place in a page. Handlebars knows it by `toHTML`. */
export class Markup {
  // Only declared: V8 is slow to define a field in a class with many subclasses.
  declare private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toHTML(): string {
    return this.text;
  }
}

export type Content = Markup | string | false | undefined | readonly Content[];
type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML has no way to write these, even as entities.
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const MAY_NEED_ESCAPING = /[&<>"]|[^\x20-\ud7ff]/;

export function escaped(text: string): string {
  if (!MAY_NEED_ESCAPING.test(text)) return text;
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]!).replace(FORBIDDEN, '\ufffd');
}

function written(content: Content): string {
  if (content instanceof Markup) return content.toHTML();
  if (typeof content === 'string') return escaped(content);
  let all = '';
  if (content) for (const part of content) all += written(part);
  return all;
}

export function coordinate(value: number): number {
  return Math.round(value * 10) / 10;
}

/** An XML or SVG element. All text is escaped, and numbers are rounded to a tenth of a pixel. */
export class MarkupElement extends Markup {
  constructor(
    readonly name: string,
    readonly attributes: Attributes,
    readonly content: Content,
  ) {
    super('');
  }

  override toHTML(): string {
    const { name, attributes, content } = this;
    let open = name;
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined)
        open += ` ${key}="${typeof value === 'number' ? decimalText(coordinate(value)) : escaped(value)}"`;
    }
    const inner = written(content);
    return inner ? `<${open}>${inner}</${name}>` : `<${open}/>`;
  }
}

export function element(name: string, attributes: Attributes, ...content: Content[]): Markup {
  return new MarkupElement(name, attributes, content);
}

/** Several pieces as one, to be kept and used again. */
export function joined(...content: Content[]): Markup {
  return new Markup(written(content));
}
