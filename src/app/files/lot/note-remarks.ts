import { reportsFinding } from '../../../lot/sheets/words/measurement-signs.js';
import { firstLines } from '../match/empty-files.js';
import { idOf, type Inventory, type Item } from './inventory.js';

const LONGEST_QUOTE = 120;

/** The line of a note that someone must read: it reports a finding, or it names a unit of the lot. */
export function remarkIn(item: Item, { matcher }: Inventory): { line: string; serial?: string } | undefined {
  if (item.content.type !== 'note' || !/\.(?:txt|log)$/i.test(idOf(item))) return undefined;
  const lines = firstLines(item.files[0]!);
  const findings = lines.filter(reportsFinding);
  const line = [...findings, ...lines].find((one) => matcher.namedIn(one) !== undefined) ?? findings[0];
  return line === undefined ? undefined : { line: line.trim().slice(0, LONGEST_QUOTE), serial: matcher.namedIn(line) };
}
