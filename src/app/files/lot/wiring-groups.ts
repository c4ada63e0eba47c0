import { posix } from 'node:path';
import { groupBy } from '../../../base/group-by.js';
import { memoize } from '../../../base/memoize.js';
import { matchEntry } from '../../../evidence/capture-entries.js';
import { channelKey } from '../../../evidence/channels.js';
import { HIGHEST_LOGIC_V } from '../../../evidence/guess-signals.js';
import type { Lot } from '../../../lot/lot.js';
import { WAVEFORM_KINDS, type WaveformKind } from '../../../test-plan/schema/quantity.js';
import type { Signal } from '../../../test-plan/signals.js';
import { partsOfName, stemOf, withoutCopyMarks } from '../match/file-names.js';
import type { Channel } from '../match/instrument-files.js';
import { idOf, type Inventory, type Item } from './inventory.js';

/** A capture that the run judges. */
export interface FiledCapture {
  item: Item;
  serial: string;
  kind: WaveformKind;
  channels: Channel[];
  /** The entry under `captures` that it takes. */
  entry?: string;
  /** The same for captures that were probably taken with the probes in the same places. */
  look: string;
}

/** Captures that share an entry, or that have none and look alike. */
export interface WiringGroup {
  kind: WaveformKind;
  entry?: string;
  captures: FiledCapture[];
  /** Whether the signals of the channels must still be given. */
  isOpen: boolean;
}

export function signalNamed(channel: string, { plan }: Lot): Signal | undefined {
  return [...plan.signals.values()].find(({ id }) => channelKey(id) === channelKey(channel));
}

/** The order of the edges is left out on purpose: a panel whose signals come in the wrong order is wired like the rest. */
export function channelsKey(channels: readonly Channel[]): string {
  return JSON.stringify(channels.map(({ name, unit, max }) => [channelKey(name), unit, max! > HIGHEST_LOGIC_V]));
}

/** The words of a name count, as in sequence-backlight. Its serial and its numbers do not. */
function lookOf(kind: string, local: string, serial: string, channels: readonly Channel[]): string {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const { rest } = partsOfName(posix.join(posix.dirname(local), withoutCopyMarks(stemOf(local))));
  const own = wordsOf(serial);
  return JSON.stringify([kind, wordsOf(rest).filter((word) => !own.includes(word)), channelsKey(channels)]);
}

function filedCaptures({ items, lot }: Inventory): FiledCapture[] {
  return items.flatMap((item): FiledCapture | [] => {
    const { unit, content, role, setAside, isReplaced } = item;
    const kind = WAVEFORM_KINDS.find((one) => one === role);
    if (!unit || !kind || content.type !== 'capture' || setAside !== undefined || isReplaced) return [];
    const local = idOf(item).slice(unit.folder.length + 1);
    const stem = posix.join(posix.dirname(local), item.stem);
    const { entry, doubt } = matchEntry(local, stem, kind, lot);
    const { channels } = content;
    const look = lookOf(kind, local, unit.serial, channels);
    return { item, serial: unit.serial, kind, channels, entry: doubt ? undefined : entry, look };
  });
}

function needsEntry({ kind, channels }: FiledCapture, lot: Lot): boolean {
  return channels.some(({ name, unit, hasOpenScale }) => {
    const signal = signalNamed(name, lot);
    if (hasOpenScale) return true;
    if (signal) return signal.kind === 'current' && unit !== 'A' && unit !== 'none';
    return channels.length > 1 || kind === 'sequence' || (kind === 'inrush' && unit !== 'A');
  });
}

export function wiringGroups(inventory: Inventory): WiringGroup[] {
  return [...groupBy(filedCaptures(inventory), ({ entry, look }) => entry ?? look).values()].map((captures) => {
    const { kind, entry } = captures[0]!;
    const isOpen = entry === undefined && captures.some((capture) => needsEntry(capture, inventory.lot));
    return { kind, entry, captures, isOpen };
  });
}

/** By look: the entries that the app has made. */
const confirmedEntries = memoize((inventory: Inventory): Map<string, Set<string>> => {
  const wired = filedCaptures(inventory).filter(({ entry }) => entry !== undefined && partsOfName(entry).wiring);
  const byLook = [...groupBy(wired, ({ look }) => look)];
  return new Map(byLook.map(([look, captures]) => [look, new Set(captures.map(({ entry }) => entry!))]));
});

/** The app's entries that some file is named after, even one that was set aside or replaced. */
export function entriesInNames({ items }: Inventory): Set<string> {
  const names = items.flatMap((item) => (item.unit ? idOf(item).split('/').slice(2) : []));
  return new Set(names.map(partsOfName).flatMap(({ kind, wiring }) => (wiring ? kind + wiring : [])));
}

/** The one entry that was confirmed for the lot's captures that look like this one. */
export function knownWiring(
  { content }: Item,
  kind: string,
  local: string,
  serial: string,
  inventory: Inventory,
): string | undefined {
  if (content.type !== 'capture') return undefined;
  const [entry, other] = confirmedEntries(inventory).get(lookOf(kind, local, serial, content.channels)) ?? [];
  return other === undefined ? entry : undefined;
}
