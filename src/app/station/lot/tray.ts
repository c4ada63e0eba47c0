import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { withFileSource } from '../../../base/byte-source.js';
import { moveFile } from '../../../base/durable-file.js';
import { InputError } from '../../../base/input-error.js';
import { numberText } from '../../../base/number-text.js';
import { Refusal } from '../../../base/refusal.js';
import { connect, isTrace } from '../../../evidence/channels.js';
import { guessSignals } from '../../../evidence/guess-signals.js';
import { joinCaptures } from '../../../formats/captures/join.js';
import { readCapture } from '../../../formats/captures/read-capture.js';
import { CHANNEL_PREFIX } from '../../../lot/lot-folder.js';
import type { Lot } from '../../../lot/lot.js';
import { folderName } from '../../../lot/names.js';
import type { WrittenProbe } from '../../../lot/schema.js';
import { summarise } from '../../../measure/channel-summary.js';
import { inspectFiles } from '../../../run/inspect-file.js';
import type { FileKind } from '../../../test-plan/schema/quantity.js';
import type { Ledger, Unit } from './ledger.js';
import { amendLot } from './lot-file.js';

export const LARGEST_UPLOAD = 2 ** 30;
export const TOO_LARGE = "The file is over 1 GiB. Save a shorter record, or copy it into the unit's folder.";
const MOST_FILES = 16;
const LONGEST_STEM = 40;

/** A channel that is not named after its signal. The guess is only ever offered to the operator. */
export interface LooseChannel {
  name: string;
  about: string;
  guess?: string;
}

export type Wiring = Record<string, WrittenProbe>;

/** Holds dropped files out of the lot's sight until they are whole, readable and wired. */
export class Tray {
  private readonly folder: string;
  private names: string[] = [];

  constructor(private readonly ledger: Ledger) {
    this.folder = join(ledger.folder, '.incoming');
    this.empty();
  }

  get files(): readonly string[] {
    return this.names;
  }

  empty(): void {
    this.names = [];
    rmSync(this.folder, { recursive: true, force: true });
  }

  async receive(given: string, body: AsyncIterable<Uint8Array> | Iterable<Uint8Array | string>): Promise<void> {
    const safe = given.replace(/[^\p{L}\p{N} ._()-]+/gu, '_').replace(/^[. ]+|[. ]+$/g, '');
    const extension = extname(safe).slice(0, 10);
    const name = [...safe.slice(0, safe.length - extname(safe).length)].slice(-LONGEST_STEM).join('') + extension;
    if (name === '' || this.names.includes(name)) throw new Refusal(`Rename "${given}" and drop it again.`);
    if (this.names.length >= MOST_FILES) throw new Refusal(`Drop at most ${MOST_FILES} files at once.`);
    const names = this.names;
    mkdirSync(this.folder, { recursive: true });
    const file = await open(this.pathOf(name), 'w');
    try {
      let size = 0;
      for await (const chunk of body) {
        if ((size += chunk.length) > LARGEST_UPLOAD) throw new Refusal(TOO_LARGE);
        await file.writeFile(chunk);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    // If the tray was emptied meanwhile, this list is no longer its own.
    names.push(name);
  }

  /** Refuses files that are unreadable or of another kind. Returns the channels whose signals must be asked for. */
  examine(kind: FileKind): LooseChannel[] {
    if (this.names.length === 0) throw new Refusal('No file arrived. Drop it again.');
    const { lot } = this.ledger;

    if (kind === 'edid' || kind === 'optical') {
      const other = this.names.find((name) => this.kindOf(name) !== kind);
      if (other)
        throw new Refusal(
          `${other} is not ${kind === 'edid' ? 'an EDID' : "a colorimeter's file"}. Drop the right file.`,
        );
      return [];
    }
    const captures = this.names.map((name) => ({
      name,
      capture: withFileSource(this.pathOf(name), name, readCapture),
    }));
    const joined = joinCaptures(captures);
    const loose = joined.filter(({ stem, capture: { traces } }) => {
      const connected = [...connect(traces, kind, new Map(), lot.plan.signals).values()].filter(isTrace);
      return connected.length < traces.length && !hasProbes(prefixed(kind, stem), lot);
    });
    if (loose.length === 0) return [];
    if (joined.length > 1)
      throw new Refusal('These are several captures. Drop one at a time, to say what its channels are.');
    const { traces } = loose[0]!.capture;
    const summaries = traces.map(summarise);
    const guesses = Object.entries(guessSignals(kind, summaries).channels);
    const named = (index: number): string | undefined =>
      [...connect([traces[index]!], 'sequence', new Map(), lot.plan.signals).keys()][0];
    return summaries.map(({ name, min, max, unit, frequencyHz, edges }, index) => ({
      name,
      guess: named(index) ?? guesses.find(([, channel]) => channel === name)?.[0],
      about: [
        min === null || max === null
          ? 'empty'
          : `${numberText(min, [], 2)} to ${numberText(max, [], 3)}${unit === 'none' ? '' : ` ${unit}`}`,
        frequencyHz && edges > 6 ? `${numberText(frequencyHz, [], 3)} Hz` : `${edges} edges`,
      ].join(', '),
    }));
  }

  /**
   * The name under which lot.yaml lists this way of placing the probes. Each way has its own, so that moving a probe
   * never changes how an earlier unit is judged.
   */
  stemFor(kind: FileKind, wiring: Wiring): string {
    const sorted = (entries: object): string => JSON.stringify(Object.entries(entries).sort());
    const written = Object.fromEntries(
      Object.entries(wiring).map(([id, probe]) => [id, probe.scale ? probe : probe.channel]),
    );
    for (let number = 1; ; number++) {
      const stem = `${kind}-probes${number}`;
      const listed = this.ledger.lot.value.captures?.[stem];
      if (!listed)
        amendLot(this.ledger, (document) => document.setIn(['captures', stem], document.createNode(written)));
      if (!listed || sorted(listed) === sorted(written)) return stem;
    }
  }

  /** Moves the files into the unit's folder, under names that begin with the stem. */
  fileUnder(stem: string, unit: Unit): void {
    const folder = folderOf(unit, this.ledger);
    const targets = (copy: number): string[] =>
      this.names.map((name) =>
        join(folder, prefixed(stem, name).replace(/(?=\.[^.]*$)|$/, copy > 1 ? `-${copy}` : '')),
      );
    let copy = 1;
    while (targets(copy).some((path) => existsSync(path))) copy++;
    for (const [index, path] of targets(copy).entries()) moveFile(this.pathOf(this.names[index]!), path);
    this.empty();
  }

  private kindOf(name: string): string | undefined {
    try {
      return inspectFiles([this.pathOf(name)]).kind;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  // The underscore keeps a name such as NUL from being a device.
  private pathOf(name: string): string {
    return join(this.folder, `_${name}`);
  }
}

/** Keeps a unit's files of one kind where they are fingerprinted and no longer judged. */
export function setAside(unit: Unit, kind: FileKind, ledger: Ledger): void {
  const folder = folderOf(unit, ledger);
  const own = unit.files.filter((file) => file.kind === kind);
  const target = (number: number, local: string): string => join(folder, `replaced-${number}`, local);
  let number = 1;
  while (own.some(({ local }) => existsSync(target(number, local)))) number++;
  for (const { path, local } of own) moveFile(path, target(number, local));
}

function folderOf({ serial, files: [file] }: Unit, { folder }: Ledger): string {
  if (!file) return join(folder, 'units', folderName(serial));
  return file.local.split('/').reduce((path) => dirname(path), file.path);
}

function prefixed(stem: string, name: string): string {
  const [channel = ''] = CHANNEL_PREFIX.exec(name) ?? [];
  const rest = name.slice(channel.length);
  return rest.toLowerCase().startsWith(stem) ? name : `${channel}${stem}${/^\.|^$/.test(rest) ? '' : '-'}${rest}`;
}

function hasProbes(stem: string, { probes }: Lot): boolean {
  const name = stem.toLowerCase().replace(CHANNEL_PREFIX, '');
  return [...probes.keys()].some((key) => name.startsWith(key.toLowerCase().replace(/\.[a-z]{2,3}$/, '')));
}
