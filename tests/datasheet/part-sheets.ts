import { drafted } from './import-drafts.js';

export const rows = (...lines: string[]) => lines.map((line) => line.replaceAll('|', '\t')).join('\n');

const SUPPLY = rows('Item|Min|Typ|Max|Unit', 'Power Supply Voltage|3.0|3.3|3.6|V', 'Inrush Current|-|-|1.5|A');
const OPTICS = rows('Item|Min|Typ|Max|Unit', 'Contrast Ratio|400|500|-|-', 'Response Time Rising|-|3|8|ms');

type Sections = Partial<Record<'cover' | 'general' | 'electrical' | 'pins' | 'optical' | 'rest', string>>;

/** The draft of a made-up datasheet with some text added to its sections. `assumed` is all that it says it assumed. */
export function sheetWith({ cover = 'Model No.: ZX140AA1', general, electrical, pins, optical, rest }: Sections) {
  const draft = drafted(
    [
      cover,
      '1. General Description',
      general,
      '2. Electrical Characteristics',
      SUPPLY,
      electrical,
      '3. Interface Connections',
      pins,
      '4. Optical Characteristics',
      OPTICS,
      optical,
      rest,
    ].join('\n'),
  );
  return { ...draft, assumed: draft.flags.map(({ message }) => message).join('\n') };
}

export const hex = (value: number) => value.toString(16).toUpperCase().padStart(2, '0');
export const bin = (value: number) => value.toString(2).padStart(8, '0');

/** An EDID of the maker ABC with product code 0x1234, for 1280 x 800 pixels on 217 x 136 mm. */
export function madeUpEdid(text = 'ZX140AA1', serial: number[] = [0, 0, 0, 0]): number[] {
  const bytes = Array<number>(127).fill(0);
  const put = (address: number, values: number[]) => bytes.splice(address, values.length, ...values);
  put(0, [0, 255, 255, 255, 255, 255, 255, 0, 0x04, 0x43, 0x34, 0x12, ...serial, 1, 30, 1, 4]);
  put(0x36, [0xbc, 0x1b, 0x00, 0xa0, 0x50, 0x20, 0x17, 0x30, 0x30, 0x20, 0x36, 0x00, 217, 136, 0]);
  put(0x6c, [0, 0, 0, 0xfe, 0, ...Buffer.from(`${text}\n`.padEnd(13).slice(0, 13))]);
  return [...bytes, (256 - (bytes.reduce((a, b) => a + b) % 256)) % 256];
}
