import sax from 'sax';

export type XmlAttributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?: (tag: string, attributes: XmlAttributes, parent: string | undefined) => void;
  /** Each piece of text, in order, for content that mixes text and elements. */
  text?: (text: string, tag: string) => void;
  /** `text` is what stood directly inside the element. */
  close?: (tag: string, text: string, parent: string | undefined) => void;
}

/** Visits each element. Tags are given without their namespace prefix. */
export function walkXml(xml: string, { open, text: onText, close }: XmlVisitor, onDamage: () => never): void {
  const parser = sax.parser(true);
  const stack: { tag: string; text: string }[] = [];
  parser.onerror = onDamage;
  parser.ontext = parser.oncdata = (text) => {
    const element = stack.at(-1);
    if (!element) return;
    element.text += text;
    onText?.(text, element.tag);
  };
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

export function isOn(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

/** A count or a position from 1, or undefined for anything else. */
export function countOf(written: string | undefined): number | undefined {
  return written !== undefined && /^0*[1-9]\d*$/.test(written) ? Number(written) : undefined;
}
