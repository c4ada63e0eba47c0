import type { XmlAttributes } from '../workbook/xml.js';
import { NumberStyles } from './number-styles.js';

const DEEPEST_INHERITANCE = 32;

/** What the styles of an OpenDocument spreadsheet say of number formats and hidden worksheets. */
export class Styles {
  private readonly numbers = new NumberStyles();
  private readonly cellStyles = new Map<string | undefined, XmlAttributes>();
  private readonly hiddenTables = new Set<string | undefined>();
  private readonly codes = new Map<string, string | undefined>();
  private lastName?: string;

  open(tag: string, attributes: XmlAttributes): void {
    this.numbers.open(tag, attributes);
    if (tag === 'style') this.lastName = attributes['style:name'];
    if (tag === 'style' && attributes['style:family'] === 'table-cell') this.cellStyles.set(this.lastName, attributes);
    if (tag === 'table-properties' && attributes['table:display'] === 'false') this.hiddenTables.add(this.lastName);
  }

  close(tag: string, text: string): void {
    this.numbers.close(tag, text);
  }

  isHidden(tableStyle: string | undefined): boolean {
    return this.hiddenTables.has(tableStyle);
  }

  formatOf(cellStyle: string): string | undefined {
    if (!this.codes.has(cellStyle)) this.codes.set(cellStyle, this.inheritedFormat(cellStyle));
    return this.codes.get(cellStyle);
  }

  private inheritedFormat(name: string): string | undefined {
    let style = this.cellStyles.get(name);
    for (let depth = 0; style && depth < DEEPEST_INHERITANCE; depth++) {
      const numberStyle = style['style:data-style-name'];
      if (numberStyle) return this.numbers.codeOf(numberStyle);
      style = this.cellStyles.get(style['style:parent-style-name']);
    }
    return undefined;
  }
}
