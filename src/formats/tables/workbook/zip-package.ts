import { decodeLoosely } from '../../text/unicode.js';
import { readZip } from '../../zip.js';
import { SHEET_LIMITS } from '../grid.js';
import { damagedPart } from './refusals.js';
import { walkXml, type XmlVisitor } from './xml.js';

/** The parts of a zipped document. A part's name is matched without regard to case or to the direction of slashes. */
export class ZipPackage {
  private readonly names = new Set<string>();
  private readonly parts = new Map<string, Uint8Array>();

  constructor(
    private readonly bytes: Uint8Array,
    readonly file: string,
  ) {
    const listOnly = (entry: string): boolean => {
      this.names.add(partName(entry));
      return false;
    };
    readZip(bytes, file, { wanted: listOnly, maxExpandedBytes: 0 });
  }

  has(part: string): boolean {
    return this.names.has(partName(part));
  }

  /** Unpacks parts together, so that their size is checked before any is read. */
  unpack(parts: readonly string[]): void {
    const names = new Set(parts.map(partName));
    const wanted = (entry: string): boolean => names.has(partName(entry));
    this.parts.clear();
    const entries = readZip(this.bytes, this.file, { wanted, maxExpandedBytes: SHEET_LIMITS.expandedBytes });
    for (const [entry, content] of entries) {
      if (this.parts.has(partName(entry))) throw damagedPart(this.file, entry);
      this.parts.set(partName(entry), content);
    }
  }

  /** Empty for a part that is not there. */
  text(part: string): string {
    if (!this.has(part)) return '';
    if (!this.parts.has(partName(part))) this.unpack([part]);
    return decodeLoosely(this.parts.get(partName(part))!);
  }

  /** How often a text stands in a part that is unpacked. */
  count(part: string, text: string): number {
    const { buffer, byteOffset, length } = this.parts.get(partName(part))!;
    const content = Buffer.from(buffer, byteOffset, length);
    const sought = Buffer.from(text);
    let count = 0;
    for (let at = content.indexOf(sought); at >= 0; at = content.indexOf(sought, at + sought.length)) count++;
    return count;
  }

  walk(part: string, visitor: XmlVisitor): void {
    walkXml(this.text(part), visitor, () => {
      throw damagedPart(this.file, part);
    });
  }
}

export function partName(entry: string): string {
  return entry
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .toLowerCase();
}
