import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, posix, relative, resolve } from 'node:path';
import { parseDocument } from 'yaml';
import { moveFile, replaceFile } from '../../../base/durable-file.js';
import { InputError } from '../../../base/input-error.js';
import { SHIPPED } from '../../../base/package.js';
import { Refusal } from '../../../base/refusal.js';
import { parseYaml } from '../../../base/yaml/document.js';
import { decodeText } from '../../../formats/text/decode.js';
import { nameKey } from '../../../history/names.js';
import { t } from '../../../language/translate.js';
import { isNamedAsReadings, type LotFile } from '../../../lot/lot-folder.js';
import { loadLot } from '../../../lot/lot.js';
import { cleanName, folderName, isUnplaced, LOT_FILE, LOT_FILE_PATTERN, UNITS_FOLDER } from '../../../lot/names.js';
import { formsFileOf } from '../../../lot/saved-forms.js';
import { LotSchema, type WrittenLot } from '../../../lot/schema.js';
import { onDisk, specFiles } from '../../../lot/spec-sources.js';
import { isNeverEvidence } from '../../../lot/unread-files.js';
import { asInLot } from '../../terms/references.js';
import type { Workspace } from '../../workspace.js';
import type { Drop } from '../drop/drops.js';
import { isWaiting, takeInventory } from '../lot/inventory.js';
import { isWithin, moveInLot } from '../lot/lot-disk.js';
import { bringIn, newDropFolder } from '../lot/sort-files.js';
import { isLotFile, recognise } from '../match/recognise.js';

/** What the user may give in place of what a dropped lot.yaml says. */
export interface Overrides {
  lot?: string;
  profile?: string;
}

const depthOf = ({ name }: LotFile): number => name.split('/').length;

/** The lot.yaml of a drop, under any name. */
export function lotFileOf({ files }: Drop): LotFile | undefined {
  const [first, ...others] = files.filter(isLotFile).sort((a, b) => depthOf(a) - depthOf(b));
  if (first && others.some((other) => depthOf(other) === depthOf(first)))
    throw new Refusal(t('These files are of several lots. Drop one lot at a time.'));
  return first;
}

export function writtenIn({ path, name }: LotFile): WrittenLot {
  const shown = posix.basename(name);
  return parseYaml(specFiles(() => path).read(shown), shown, LotSchema, 'allowed').value;
}

export function lotNumbered({ directory }: Workspace, lot: string, simulated: boolean): string | undefined {
  return directory.lots().find((one) => one.simulated === simulated && nameKey(one.lot) === nameKey(lot))?.folder;
}

/** The lot as it would be in the folder of lots. Throws unless it is valid there, and names no file outside it. */
export function checkStated(
  workspace: Workspace,
  file: LotFile,
  overrides: Overrides = {},
): { path: string; text?: string } {
  const { directory } = workspace;
  const written = writtenIn(file);
  const lot = cleanName(overrides.lot ?? written.lot, "lot's number");
  const simulated = written.simulated === true || workspace.isSimulated;
  const path = join(directory.path, `${simulated ? 'SIM-' : ''}${folderName(lot)}`);
  if (existsSync(path) || lotNumbered(workspace, lot, simulated))
    throw new Refusal(t('There is already a lot {lot}. Resume it, or give this one another number.', { lot }));
  if (overrides.profile && !directory.choices('profile').includes(overrides.profile))
    throw new Refusal(t('Choose a panel from the list.'));

  const document = parseDocument(decodeText(readFileSync(file.path), file.name).text, { schema: 'failsafe' });
  const original = document.toString({ lineWidth: 0 });
  if (overrides.lot !== undefined && lot !== written.lot) document.set('lot', lot);
  if (overrides.profile) document.set('profile', asInLot(overrides.profile, path));
  if (simulated && !written.simulated) document.set('simulated', 'true');
  const text = document.toString({ lineWidth: 0 });

  const locate = (name: string): string => {
    if (name.startsWith(SHIPPED)) return onDisk(path)(name);
    const target = resolve(path, name.replaceAll('\\', '/'));
    if (isWithin(path, target)) return join(file.path, '..', relative(path, target));
    if (isWithin(directory.path, target)) return target;
    throw new InputError({ message: t('The lot names {name}, which is outside the folder of lots.', { name }) });
  };
  const files = specFiles(locate);
  const shown = posix.basename(file.name);
  const { value } = loadLot(shown, { ...files, read: (name) => (name === shown ? text : files.read(name)) });
  for (const name of [formsFileOf(value), value.report?.logo, value.report?.templates]) if (name) locate(name);
  return { path, text: text === original ? undefined : text };
}

/** Makes a lot of a drop that has a lot.yaml, and returns the name of its folder. */
export async function startStated(workspace: Workspace, drop: Drop, overrides: Overrides): Promise<string> {
  const file = lotFileOf(drop);
  if (!file) throw new Refusal(t('These files are no longer here. Drop them again.'));
  const { path, text } = checkStated(workspace, file, overrides);
  const source = resolve(file.path, '..');
  if (text !== undefined) replaceFile(file.path, text);
  if (!LOT_FILE_PATTERN.test(basename(file.path))) moveFile(file.path, join(source, LOT_FILE));
  moveFile(source, path);
  const hasMore = drop.files.some((other) => !isWithin(source, other.path));
  if (hasMore) bringIn(path, drop.folder);
  else rmSync(drop.folder, { recursive: true, force: true });
  if (!readdirSync(path).some((name) => name.toLowerCase() === UNITS_FOLDER)) await gatherLooseFiles(path);
  return basename(path);
}

/** With no units/ it is no ordinary lot folder yet, so what the run would not read is matched like any dropped file. */
async function gatherLooseFiles(lotFolder: string): Promise<void> {
  const { items, context } = await takeInventory(lotFolder);
  // Beside lot.yaml, the run takes any table for a sheet, even a capture or a meter's log.
  const tables = items
    .flatMap(({ role, files }) => (role === 'sheet' ? files : []))
    .filter((file) => !isNamedAsReadings(file));
  const misread = (await recognise(tables, context)).filter(
    ({ content }) => content.type !== 'sheet' && content.type !== 'unknown',
  );
  const folder = newDropFolder(lotFolder);
  const kept = items.flatMap(({ role, files, setAside }) => (role === 'kept' && setAside === undefined ? files : []));
  const failed = (
    await recognise(
      kept.filter(({ name }) => !isNeverEvidence(name)),
      context,
    )
  ).filter(({ content }) => content.type !== 'note' && content.type !== 'sheet');
  const loose = [...items.filter(isWaiting), ...misread, ...failed].flatMap(({ files }) =>
    files.filter(({ name }) => !isUnplaced(name)),
  );
  for (const { name } of loose) moveInLot(lotFolder, name, `${folder}/${name}`);
}
