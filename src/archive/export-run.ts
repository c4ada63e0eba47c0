import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Zip, ZipDeflate } from 'fflate';
import { refuseSealedPlace, SEAL_FILES } from '../base/archive-layout.js';
import { describeSize, withFileSource } from '../base/byte-source.js';
import { makeFolder, moveFile } from '../base/durable-file.js';
import { InputError } from '../base/input-error.js';
import { safeName } from '../report/file-names.js';
import { draftName } from './abandoned-drafts.js';
import { diskFault } from './disk-fault.js';
import { Draft, type DraftFile } from './draft.js';
import { parseManifest, piecesOf } from './manifest.js';
import { pauses } from './pauses.js';
import { readSeal } from './seal.js';
import { readStored } from './stored-format.js';
import { openRun } from './verify.js';

// The limits of a zip without the ZIP64 extensions, which every unzipper reads.
const MAX_FILES = 0xffff;
const MAX_BYTES = 0xf0000000;
const PACKED = 'run.zip';

function filesOf(folder: string): string[] {
  const manifest = parseManifest(readStored(join(folder, SEAL_FILES.manifest)).toString());
  const paths = [...manifest.keys(), SEAL_FILES.manifest];
  if (manifest.has(SEAL_FILES.signer)) paths.push(SEAL_FILES.signature);
  const bytes = paths.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
  if (paths.length <= MAX_FILES && bytes <= MAX_BYTES) return paths;
  const limit = `${MAX_FILES} files and ${describeSize(MAX_BYTES)}`;
  const message = `this run has ${paths.length} files of ${describeSize(bytes)}, and a zip holds ${limit}. Send the folder.`;
  throw new InputError({ place: { file: folder }, message });
}

/** `top` is the one folder in the zip. */
async function pack(
  out: DraftFile,
  folder: string,
  paths: readonly string[],
  top: string,
  mtime: string,
): Promise<void> {
  const pending: Uint8Array[] = [];
  const drain = (): void => out.append(Buffer.concat(pending.splice(0)));
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pending.push(piece);
  });
  const pause = pauses();
  for (const path of paths) {
    const member = Object.assign(new ZipDeflate(`${top}/${path}`), { mtime });
    zip.add(member);
    withFileSource(join(folder, path), path, (source) => {
      for (const piece of piecesOf(source)) {
        member.push(new Uint8Array(piece));
        if (piece.length < source.size) drain();
      }
    });
    member.push(new Uint8Array(), true);
    drain();
    await pause();
  }
  zip.end();
  drain();
  out.close();
}

/** Packs a run that verifies as one zip, which unpacks to a folder that verifies. Returns the zip's path. */
export async function exportRun(given: string, out?: string): Promise<string> {
  const folder = openRun(given);
  const { run } = readSeal(folder);
  const name = `${safeName(run.lot)}_${safeName(run.id)}`;
  const isFolder = out === undefined || /[\\/]$/.test(out) || statSync(out, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(out ?? '.', `${name}.zip`) : out;
  let draft;
  try {
    refuseSealedPlace(file);
    if (existsSync(file))
      throw new InputError({ place: { file }, message: 'this exists already. Choose another name with --out.' });
    const paths = filesOf(folder);
    makeFolder(dirname(file));
    draft = new Draft(join(dirname(file), `.${draftName()}.partial`));
    await pack(draft.open(PACKED), folder, paths, name, run.createdAt);
    await draft.flush();
    moveFile(join(draft.folder, PACKED), file);
    return resolve(file);
  } catch (error) {
    throw diskFault(
      error,
      file,
      (cause) => `the zip cannot be written here (${cause}). Choose another place with --out.`,
    );
  } finally {
    draft?.discard();
  }
}
