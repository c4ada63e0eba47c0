import { posix } from 'node:path';
import type { LotFile } from '../../../lot/lot-folder.js';
import { stemOf, withoutCopyMarks } from '../match/file-names.js';

const LOT_IN_NAME = /(?<![a-z])(?:lot|batch|批[次号號]+)[-_ #.]*(?:no[-_ .]*)?((?=[a-z-]*\d)[a-z\d]+(?:-\d[a-z\d]*)*)/i;
const CODE_IN_NAME = /(?<![a-z\d])[a-z]{1,3}-?\d{3,}(?:-\d[a-z\d]*)*(?![a-z\d])/i;

const squashed = (text: string): string =>
  text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s._-]+/g, '');

/** The names that the texts mention, whatever their spaces and hyphens. One that is part of another's mention is left out. */
export function mentioned(names: readonly string[], texts: readonly string[]): string[] {
  const patternOf = (name: string): RegExp => {
    const characters = [...squashed(name)].map((one) => one.replace(/[\\^$*+?()[\]{}|/]/, '\\$&'));
    return new RegExp(`(?<![A-Z\\d])${characters.join('[\\s._-]*')}(?![A-Z\\d])`, 'i');
  };
  const all = texts.join('|').normalize('NFKC');
  const found = names.filter((name) => squashed(name).length > 1 && patternOf(name).test(all));
  return found.filter(
    (name) => !found.some((other) => squashed(other) !== squashed(name) && squashed(other).includes(squashed(name))),
  );
}

/** The one panel that the texts name: in full, or else without its version. */
export function panelNamedIn(panels: readonly string[], texts: readonly string[]): string | undefined {
  const [whole, other] = mentioned(panels, texts);
  if (whole !== undefined) return other === undefined ? whole : undefined;
  // A text that gives another version names another panel.
  const unversioned = texts.filter((text) => !/\d[\s._-]*V\.?\d|\d\.\d\b/i.test(text));
  const found = panels.filter((panel) => mentioned([panel.split(/[\s._-]/)[0]!], unversioned).length > 0);
  return found.length === 1 ? found[0] : undefined;
}

/** The folder that holds all of a drop, if one does. */
export function commonFolder(files: readonly LotFile[]): string | undefined {
  const tops = new Set(files.map(({ name }) => (name.includes('/') ? name.split('/')[0]! : undefined)));
  return tops.size === 1 ? [...tops][0] : undefined;
}

/** A lot's number in the name of the dropped folder or of a sheet. `isOther` knows panels and serials. */
export function lotNamedIn(
  folder: string | undefined,
  sheets: readonly LotFile[],
  isOther: (code: string) => boolean,
): string | undefined {
  const names = [...(folder ? [folder] : []), ...sheets.map(({ name }) => stemOf(posix.basename(name)))].map(
    withoutCopyMarks,
  );
  const labelled = names.flatMap((name) => LOT_IN_NAME.exec(name)?.[1] ?? []);
  const codes = names.flatMap((name) => CODE_IN_NAME.exec(name)?.[0] ?? []);
  return [...labelled, ...codes].find((code) => !isOther(code));
}
