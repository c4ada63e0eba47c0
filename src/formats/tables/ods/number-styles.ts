import { countOf, isOn, type XmlAttributes } from '../workbook/xml.js';

interface NumberStyle {
  kind: string;
  code: string;
  /** Other styles that stand in for this one where their conditions hold. */
  maps: { condition: string; style: string }[];
}

const KINDS = /^(?:number|percentage|currency|date|time|boolean|text)-style$/;
const FIXED_CODES: Partial<Record<string, string>> = {
  'date-style': 'yyyy-mm-dd',
  'time-style': 'hh:mm',
  'boolean-style': '"TRUE";"TRUE";"FALSE"',
};
const PLACEHOLDERS: Partial<Record<string, string>> = {
  'scientific-number': '0.0E+0',
  fraction: '# ?/?',
  'text-content': '@',
};
const MOST_DIGITS = 64;

/** Collects OpenDocument's number styles, and gives each as the Excel format code that shows the same. */
export class NumberStyles {
  private readonly styles = new Map<string, NumberStyle>();
  private current?: NumberStyle;
  private number: XmlAttributes = {};
  /** Text among the digits, by how many digits stand to its right. */
  private embedded = new Map<number, string>();
  private position = 0;

  open(tag: string, attributes: XmlAttributes): void {
    if (KINDS.test(tag))
      this.styles.set(attributes['style:name'] ?? '', (this.current = { kind: tag, code: '', maps: [] }));
    if (!this.current) return;
    if (tag === 'number') {
      this.number = attributes;
      this.embedded = new Map();
    } else if (tag === 'embedded-text') this.position = Number(attributes['number:position']);
    else if (tag === 'map') {
      const condition = (attributes['style:condition'] ?? '').replace(/value\(\)| /g, '').replace('!=', '<>');
      this.current.maps.push({ condition, style: attributes['style:apply-style-name'] ?? '' });
    }
  }

  close(tag: string, text: string): void {
    const style = this.current;
    if (!style) return;
    if (KINDS.test(tag)) this.current = undefined;
    else if (tag === 'embedded-text') this.embedded.set(this.position, (this.embedded.get(this.position) ?? '') + text);
    else if (tag === 'number') style.code += digitsCode(this.number, this.embedded);
    else if (tag !== 'text' && tag !== 'currency-symbol') style.code += PLACEHOLDERS[tag] ?? '';
    else style.code += style.kind === 'percentage-style' ? quoted(text).replace('%', '"%"') : quoted(text);
  }

  codeOf(name: string): string | undefined {
    const style = this.styles.get(name);
    if (!style) return undefined;
    const ownCode = (one?: NumberStyle): string => (one ? (FIXED_CODES[one.kind] ?? one.code) : 'General');
    // These are the conditions that the sections of a format have when it states none.
    const isUsual = ['>=0', '>0 <0', '>0 <0 =0'].includes(style.maps.map(({ condition }) => condition).join(' '));
    const sections = style.maps.map(({ condition, style: other }) => {
      return (isUsual ? '' : `[${condition}]`) + ownCode(this.styles.get(other));
    });
    return [...sections, ownCode(style)].join(';');
  }
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '"\\""')}"`;
}

function digitsCode(number: XmlAttributes, embedded: ReadonlyMap<number, string>): string {
  const zeros = countOf(number['number:min-integer-digits']) ?? 0;
  const positions = [...embedded.keys()].filter((position) => position > 0);
  const length = Math.min(
    MOST_DIGITS,
    positions.reduce((most, at) => Math.max(most, at + 1), Math.max(1, zeros)),
  );
  let code = isOn(number['number:grouping']) ? '#,' : '';
  for (let right = length - 1; right >= 0; right--) {
    const text = embedded.get(right);
    code += (right < zeros ? '0' : '#') + (text === undefined ? '' : quoted(text));
  }
  const thousands = Math.round(Math.log10(countOf(number['number:display-factor']) ?? 1) / 3);
  return code + (countOf(number['number:decimal-places']) ? '.0' : '') + ','.repeat(Math.min(MOST_DIGITS, thousands));
}
