import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { SEAL_FILES } from '../base/archive-layout.js';
import { withFileSource } from '../base/byte-source.js';
import { InputError, type Problem } from '../base/input-error.js';
import { diskFault } from './disk-fault.js';
import { signedBy } from './keys.js';
import { ENTRY_FILES, type StoredEntry } from './ledger.js';
import { digestOf, manifestText, parseManifest, sha256, type Manifest } from './manifest.js';
import { contentsDigest, readSeal } from './seal.js';
import { readStored } from './stored-format.js';

export interface RunCheck {
  folder: string;
  /** The fingerprint of the key that signed it. */
  signer?: string;
  problems: Problem[];
}

/** Collects what is wrong, so that one fault does not hide the next. */
class Faults {
  readonly problems: Problem[] = [];

  add(file: string, message: string): void {
    if (!this.problems.some(({ place }) => place?.file === file)) this.problems.push({ place: { file }, message });
  }

  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { place, message } of error.problems) this.add(place?.file ?? '', message);
      return undefined;
    }
  }

  read(file: string): Buffer | undefined {
    if (existsSync(file)) return this.attempt(() => readStored(file));
    this.add(file, MISSING);
    return undefined;
  }
}

const MISSING = 'this is missing.';
const CHANGED = 'this was changed after it was sealed.';
const ADDED = 'this was added after the run was sealed.';
const BAD_SIGNATURE = 'this signature does not fit what it signs.';

export function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw diskFault(error, folder, (cause) => `this folder cannot be read: ${cause}.`);
  }
}

/** Everything under a folder but the folders that hold something. Links are not followed. */
function leavesOf(folder: string, faults: Faults, inner = ''): [string, Dirent][] {
  return (faults.attempt(() => entriesIn(join(folder, inner))) ?? []).flatMap((entry): [string, Dirent][] => {
    const path = posix.join(inner, entry.name);
    const below = entry.isDirectory() ? leavesOf(folder, faults, path) : [];
    return below.length > 0 ? below : [[path, entry]];
  });
}

function checkFiles(folder: string, manifest: Manifest, faults: Faults): void {
  const unseen = new Map(manifest);
  // Some macOS drives take accents apart in names.
  const byPlainName = new Map([...manifest.keys()].map((path) => [path.normalize(), path]));
  const unlisted = [SEAL_FILES.manifest, ...(manifest.has(SEAL_FILES.signer) ? [SEAL_FILES.signature] : [])];
  for (const [path, entry] of leavesOf(folder, faults)) {
    const file = join(folder, path);
    const listed = manifest.has(path) ? path : (byPlainName.get(path.normalize()) ?? path);
    const hash = unseen.get(listed);
    unseen.delete(listed);
    if (hash === undefined) {
      const isEmptied = entry.isDirectory() && [...manifest.keys()].some((other) => other.startsWith(`${path}/`));
      if (!isEmptied && !unlisted.some((name) => name === path)) faults.add(file, ADDED);
    } else if (!entry.isFile()) faults.add(file, 'this is no longer a plain file.');
    else if (faults.attempt(() => withFileSource(file, file, digestOf)) !== hash) faults.add(file, CHANGED);
  }
  for (const path of unseen.keys()) faults.add(join(folder, path), MISSING);
}

/** Checks the ledger's own files for a run. Returns its copy of the manifest, if that is intact, and who signed. */
function checkEntry({ place, entry, bytes }: StoredEntry, faults: Faults): { manifest?: Buffer; signer?: string } {
  const copy = faults.read(join(place, ENTRY_FILES.manifest));
  const manifest = copy && sha256(copy) === entry.manifest ? copy : undefined;
  if (!manifest) faults.add(join(place, ENTRY_FILES.manifest), `this does not fit ${ENTRY_FILES.entry} beside it.`);
  if (entry.signer === undefined) return { manifest };
  const signature = faults.read(join(place, ENTRY_FILES.signature));
  const signer = signature && signedBy(entry.signer, bytes, signature);
  if (!signer) faults.add(join(place, ENTRY_FILES.signature), BAD_SIGNATURE);
  return { manifest, signer };
}

/** Checks a run's files against its manifest, seal and signature, and against its ledger entry where it has one. */
export function verifyRun(folder: string, link?: StoredEntry): RunCheck {
  const faults = new Faults();
  const at = (file: string): string => join(folder, file);
  const noted = link && checkEntry(link, faults);
  const own = faults.read(at(SEAL_FILES.manifest));
  // The ledger's copy says which file changed even when the run's own manifest was rewritten to match.
  const sealed = noted?.manifest ?? own;
  if (!sealed) return { folder, problems: faults.problems };
  const manifest = parseManifest(sealed.toString());
  const seal = existsSync(at(SEAL_FILES.seal)) ? faults.attempt(() => readSeal(folder)) : undefined;
  checkFiles(folder, manifest, faults);
  if (!seal) faults.add(at(SEAL_FILES.seal), MISSING);

  const isSealIntact = seal && !faults.problems.some(({ place }) => place?.file === at(SEAL_FILES.seal));
  const isRewritten =
    !own?.equals(Buffer.from(manifestText(manifest))) || (isSealIntact && seal.contents !== contentsDigest(manifest));
  if (isRewritten) faults.add(at(SEAL_FILES.manifest), CHANGED);

  let signer;
  if (manifest.has(SEAL_FILES.signer)) {
    const key = faults.read(at(SEAL_FILES.signer));
    const signature = faults.read(at(SEAL_FILES.signature));
    signer = key && signature && signedBy(key.toString(), sealed, signature);
    if (!signer) faults.add(at(SEAL_FILES.signature), BAD_SIGNATURE);
  }
  const isAnother = isSealIntact && !isDeepStrictEqual(seal.run, link?.entry.run);
  if (link && (isAnother || (faults.problems.length === 0 && noted?.signer !== signer)))
    faults.add(join(link.place, ENTRY_FILES.entry), `this ledger entry does not fit the run ${link.entry.folder}.`);
  return { folder, signer, problems: faults.problems };
}
