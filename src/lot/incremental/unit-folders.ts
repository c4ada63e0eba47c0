import { serialKey } from '../../base/serial.js';
import {
  readUnitFolder,
  readUnitsFolder,
  type FolderEntry,
  type LotFile,
  type UnitFolder,
  type UnitsListing,
} from '../lot-folder.js';
import { stampOf } from './file-stamp.js';

interface KnownFolder {
  key: string;
  entry: FolderEntry;
  unit: UnitFolder;
  stamp: string;
}

const stampOfFiles = ({ files }: UnitFolder): string => files.map(({ path, name }) => name + stampOf(path)).join('\n');

/**
 * Remembers the units' folders. To look into them all would take longer as the lot grows, so each look covers one
 * unit's folder and the next few of the others, in turn.
 */
export class UnitFolders {
  private readonly listings = new Map<string, { stamp: string; listing: UnitsListing }>();
  private readonly byName = new Map<string, KnownFolder>();
  private byKey = new Map<string, KnownFolder[]>();
  private inOrder: KnownFolder[] = [];
  private nextInTurn = 0;

  /** `changed` is given the key of each serial whose folder has come, gone or changed. */
  constructor(private readonly changed: Set<string>) {}

  get serials(): string[] {
    return this.inOrder.map(({ unit }) => unit.serial);
  }

  keys(): Iterable<string> {
    return this.byKey.keys();
  }

  of(key: string): UnitFolder[] {
    return this.byKey.get(key)?.map(({ unit }) => unit) ?? [];
  }

  /** What the `units` folder holds. It is also listed after each round, since some drives keep coarse times. */
  list(folder: LotFile): UnitsListing {
    const stamp = stampOf(folder.path);
    const known = this.listings.get(folder.path);
    if (known?.stamp === stamp && this.nextInTurn < this.inOrder.length) return known.listing;
    const listing = readUnitsFolder(folder, (entry) => (this.byName.get(entry.name) ?? this.add(entry)).unit);
    this.listings.set(folder.path, { stamp, listing });
    return listing;
  }

  /** Takes the folders that a survey has just found. Returns whether any has come or gone. */
  setFolders(units: readonly UnitFolder[]): boolean {
    if (this.nextInTurn >= this.inOrder.length) this.nextInTurn = 0;
    if (units.length === this.inOrder.length && units.every((unit, n) => unit === this.inOrder[n]!.unit)) return false;
    const names = new Set(units.map(({ name }) => name));
    for (const [name, { key }] of this.byName) {
      if (names.has(name)) continue;
      this.byName.delete(name);
      this.changed.add(key);
    }
    this.inOrder = units.map(({ name }) => this.byName.get(name)!);
    this.byKey = new Map();
    for (const known of this.inOrder) this.byKey.set(known.key, [...(this.byKey.get(known.key) ?? []), known]);
    return true;
  }

  /** Looks into the folder of one serial, and into the next `count` folders. */
  look(key: string | undefined, count: number): void {
    const own = key === undefined ? [] : (this.byKey.get(key) ?? []);
    const next = this.inOrder.slice(this.nextInTurn, this.nextInTurn + count);
    this.nextInTurn += count;
    for (const known of new Set([...own, ...next])) {
      const found = readUnitFolder(known.entry);
      const stamp = stampOfFiles(found);
      if (stamp === known.stamp) continue;
      known.stamp = stamp;
      known.unit.files = found.files;
      this.changed.add(known.key);
    }
  }

  private add(entry: FolderEntry): KnownFolder {
    const unit = readUnitFolder(entry);
    const known = { key: serialKey(unit.serial), entry, unit, stamp: stampOfFiles(unit) };
    this.byName.set(entry.name, known);
    this.changed.add(known.key);
    return known;
  }
}
