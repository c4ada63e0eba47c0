import sax from 'sax';
import { cleanCell } from '../grid.js';

export type XmlAttributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?: (tag: string, attributes: XmlAttributes, parent: string | undefined) => void;
  /** `text` is what stood directly inside the element. */
  close?: (tag: string, text: string, parent: string | undefined) => void;
}

/** Visits each element. Tags are given without their namespace prefix. */
export function walkXml(xml: string, { open, close }: XmlVisitor, onDamage: () => never): void {
  const parser = sax.parser(true);
  const stack: { tag: string; text: string }[] = [];
  parser.onerror = onDamage;
  parser.ontext = parser.oncdata = (text) => void (stack.length > 0 && (stack.at(-1)!.text += text));
  parser.onopentag = ({ name, attributes }) => {
    const tag = name.slice(name.indexOf(':') + 1);
    open?.(tag, attributes as XmlAttributes, stack.at(-1)?.tag);
    stack.push({ tag, text: '' });
  };
  parser.onclosetag = () => {
    const { tag, text } = stack.pop()!;
    close?.(tag, text, stack.at(-1)?.tag);
  };
  parser.write(xml).close();
}

/** Excel writes a character that XML cannot hold as _x000D_. */
export function cellText(text: string): string {
  return cleanCell(text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}

/** Whether an element holds a part of a cell's text. rPh holds the pronunciation that Japanese Excel stores beside a word. */
export function isTextElement(tag: string, parent: string | undefined): boolean {
  return tag === 't' && parent !== 'rPh';
}
