import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { LEDGER } from '../base/archive-layout.js';
import { flushFolder, makeFolder, renameWithRetries, writeFlushed } from '../base/durable-file.js';
import { InputError, type Problem } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { Closed } from '../base/schema-parts.js';
import { causeOf } from './disk-fault.js';
import type { Signer } from './keys.js';
import { sha256 } from './manifest.js';
import { SummarySchema, type RunSummary } from './seal.js';
import { parseStored, readStored, storedJson } from './stored-format.js';

// The ledger has a numbered folder for each run, and each entry holds the hash of the one before.
//
// A draft holds the entry and, in `run/`, the run. Renaming it to the next number seals both in one step, and fails if
// another process took that number: so there is no lock to go stale. The run then moves up into the archive. If the
// process dies before that, the run is whole where it is, and the next one to be sealed moves it.

export const ENTRY_FILES = { entry: 'entry.json', signature: 'entry.sig', manifest: 'files.txt', run: 'run' } as const;

export const ENTRY = {
  format: 'panelcheck-ledger-entry',
  version: 1,
  schema: Closed({
    format: Type.String(),
    version: Type.Literal(1),
    number: Type.Integer({ minimum: 1 }),
    /** The SHA-256 of the entry before. Empty for the first. */
    previous: Type.String(),
    folder: Type.String({ pattern: '^[\\w-]+$' }),
    /** The SHA-256 of the run's manifest. */
    manifest: Type.String(),
    run: SummarySchema,
    signer: Type.Optional(Type.String()),
  }),
};

export type LedgerEntry = Static<typeof ENTRY.schema>;

/** An entry as it is on disk. */
export interface StoredEntry {
  place: string;
  bytes: Buffer;
  digest: string;
  entry: LedgerEntry;
}

export function entryPlace(archive: string, number: number): string {
  return join(archive, LEDGER, String(number).padStart(6, '0'));
}

function entryNumbers(archive: string): number[] {
  const names = existsSync(join(archive, LEDGER)) ? readdirSync(join(archive, LEDGER)) : [];
  return names
    .filter((name) => /^(?!0+$)\d{6}$|^[1-9]\d{6,8}$/.test(name))
    .map(Number)
    .sort((a, b) => a - b);
}

function readEntry(archive: string, number: number): StoredEntry {
  const place = entryPlace(archive, number);
  const file = join(place, ENTRY_FILES.entry);
  const bytes = readStored(file);
  const entry = parseStored(bytes, file, ENTRY);
  if (entry.number !== number || storedJson(entry) !== bytes.toString())
    throw new InputError({
      place: { file },
      ...coded('ledger-entry-changed', {}, 'this ledger entry was changed or renumbered.'),
    });
  return { place, bytes, digest: sha256(bytes), entry };
}

/** The entries that can be read, oldest first, and every break in their chain. */
export function readLedger(archive: string): { links: StoredEntry[]; problems: Problem[] } {
  const links: StoredEntry[] = [];
  const problems: Problem[] = [];
  const listed = entryNumbers(archive);
  let expected = 1;
  const read = (number: number): void => {
    try {
      const link = readEntry(archive, number);
      const before = links.at(-1);
      if (
        before?.entry.number === number - 1
          ? link.entry.previous !== before.digest
          : number === 1 && link.entry.previous
      ) {
        const file = join((before ?? link).place, ENTRY_FILES.entry);
        problems.push({
          place: { file },
          message: `the ledger was changed: entry ${number} does not follow the one before.`,
        });
      }
      links.push(link);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  };
  for (const number of listed) {
    // A listing that is made while runs are sealed may miss one and show the next.
    while (expected < number && existsSync(entryPlace(archive, expected))) read(expected++);
    if (expected < number) {
      const which = number - expected > 1 ? `entries ${expected} to ${number - 1} were` : `entry ${expected} was`;
      problems.push({ place: { file: entryPlace(archive, expected) }, message: `ledger ${which} removed.` });
    }
    read(number);
    expected = number + 1;
  }
  return { links, problems };
}

/** Where an entry's run is, if it is anywhere. */
export function folderOfEntry(archive: string, { place, entry }: StoredEntry): string | undefined {
  const settled = join(archive, entry.folder);
  // The run may move up between two looks.
  return [settled, join(place, ENTRY_FILES.run), settled].find((folder) => existsSync(folder));
}

export function newestEntry(archive: string): StoredEntry | undefined {
  const number = entryNumbers(archive).at(-1);
  return number === undefined ? undefined : intactEntry(archive, number);
}

export function intactEntry(archive: string, number: number): StoredEntry | undefined {
  try {
    return readEntry(archive, number);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Moves a run up into the archive, and returns where it now is. It is just as sealed if it cannot be moved. */
function moveIntoArchive(archive: string, place: string, folder: string): string {
  const waiting = join(place, ENTRY_FILES.run);
  const settled = join(archive, folder);
  try {
    if (existsSync(waiting)) {
      renameWithRetries(waiting, settled);
      flushFolder(archive);
    }
  } catch (error) {
    if (!causeOf(error)) throw error;
  }
  return existsSync(waiting) ? waiting : settled;
}

/** The hash that the next entry cites. Damage to the ledger is for `verify` to report, and must not stop new work. */
function previousDigest(archive: string, number: number): string {
  if (number === 0) return '';
  const link = intactEntry(archive, number);
  if (link) moveIntoArchive(archive, link.place, link.entry.folder);
  const file = join(entryPlace(archive, number), ENTRY_FILES.entry);
  const bytes = link?.bytes ?? (existsSync(file) ? readStored(file) : Buffer.alloc(0));
  const version = Number(/^ {2}"version": (\d+),$/m.exec(bytes.toString())?.[1]);
  // This throws the refusal of a newer version.
  if (version > ENTRY.version) parseStored(bytes, file, ENTRY);
  return sha256(bytes);
}

export interface NewEntry {
  /** A flushed draft that holds the run in `run/`. */
  draft: string;
  folder: string;
  manifest: string;
  run: RunSummary;
  signer?: Signer;
}

/** Seals a draft as the ledger's next entry. Returns the run's folder and the entry's hash. */
export function appendEntry(
  archive: string,
  { draft, folder, manifest, run, signer }: NewEntry,
): { folder: string; digest: string } {
  makeFolder(join(archive, LEDGER));
  writeFlushed(join(draft, ENTRY_FILES.manifest), manifest);
  for (let number = (entryNumbers(archive).at(-1) ?? 0) + 1; ; number++) {
    const place = entryPlace(archive, number);
    const text = storedJson({
      format: ENTRY.format,
      version: 1,
      number,
      previous: previousDigest(archive, number - 1),
      folder,
      manifest: sha256(manifest),
      run,
      signer: signer?.publicKey,
    } satisfies LedgerEntry);
    writeFlushed(join(draft, ENTRY_FILES.entry), text);
    if (signer) writeFlushed(join(draft, ENTRY_FILES.signature), signer.sign(text));
    flushFolder(draft);
    try {
      renameWithRetries(draft, place);
    } catch (error) {
      if (existsSync(place)) continue;
      throw error;
    }
    flushFolder(join(archive, LEDGER));
    return { folder: moveIntoArchive(archive, place, folder), digest: sha256(text) };
  }
}
