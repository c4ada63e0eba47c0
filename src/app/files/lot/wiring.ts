import { Type, type Static } from '@sinclair/typebox';

import { groupBy } from '../../../base/group-by.js';
import { Refusal } from '../../../base/refusal.js';
import { Closed, Text } from '../../../base/schema-parts.js';
import { channelKey } from '../../../evidence/channels.js';
import { guessSignals } from '../../../evidence/guess-signals.js';
import { t } from '../../../language/translate.js';
import type { Lot } from '../../../lot/lot.js';
import { amendLot } from '../../../lot/write/amend-lot.js';
import { numbered, withStem } from '../match/file-names.js';
import { earlierWiring } from './earlier-wiring.js';
import { idOf, type Inventory } from './inventory.js';
import { isTaken, moveInLot } from './lot-disk.js';
import { localName } from './placement.js';
import {
  channelsKey,
  entriesInNames,
  signalNamed,
  wiringGroups,
  type FiledCapture,
  type WiringGroup,
} from './wiring-groups.js';

export const ConnectionSchema = Closed({
  channel: Text,
  signal: Text,
  scale: Type.Optional(Text),
  shunt: Type.Optional(Text),
});
/** One probe: which signal a channel carries. */
export type Connection = Static<typeof ConnectionSchema>;

function findCapture(inventory: Inventory, id: string): { group: WiringGroup; capture: FiledCapture } {
  for (const group of wiringGroups(inventory)) {
    const capture = group.captures.find(({ item }) => idOf(item) === id);
    if (capture) return { group, capture };
  }
  throw new Refusal(t('That file is no longer there. Reload the page.'));
}

function connectionsOf(entry: string, { value }: Lot): Connection[] {
  return Object.entries(value.captures?.[entry] ?? {}).map(([signal, probe]) =>
    typeof probe === 'string'
      ? { signal, channel: probe }
      : { signal, channel: probe.channel, scale: probe.scale?.toString(), shunt: probe.shunt?.toString() },
  );
}

/** What most of the captures look like, so that one faulty panel does not lead the guess. */
function guessed({ kind, captures }: WiringGroup): Connection[] {
  const guesses = captures.map(({ channels }) => guessSignals(kind, channels).channels);
  const [commonest] = [...groupBy(guesses, (guess) => JSON.stringify(guess)).values()].sort(
    (a, b) => b.length - a.length,
  );
  return Object.entries(commonest![0]!).map(([signal, channel]) => ({ signal, channel }));
}

/** What was confirmed for captures of this kind with the same channels, under another name or in an earlier lot. */
function borrowed({ kind, captures }: WiringGroup, inventory: Inventory): Connection[] | undefined {
  const key = channelsKey(captures[0]!.channels);
  const { entry } =
    wiringGroups(inventory).find(
      (other) => other.entry && other.kind === kind && channelsKey(other.captures[0]!.channels) === key,
    ) ?? {};
  const source = entry === undefined ? earlierWiring(captures[0]!, inventory) : { entry, lot: inventory.lot };
  return source && connectionsOf(source.entry, source.lot);
}

/** What the run takes each channel for. For an open group, what to offer. */
export function wiringOf(group: WiringGroup, inventory: Inventory, { channels } = group.captures[0]!): Connection[] {
  const { lot } = inventory;
  const offered = (): Connection[] => (group.isOpen && borrowed(group, inventory)) || guessed(group);
  const stated = group.entry === undefined ? offered() : connectionsOf(group.entry, lot);
  return channels.flatMap(({ name: channel }): Connection | [] => {
    const own = stated.find((one) => channelKey(one.channel) === channelKey(channel));
    if (own) return { ...own, channel };
    const signal = signalNamed(channel, lot)?.id;
    return signal && !stated.some((one) => one.signal === signal) ? { channel, signal } : [];
  });
}

function checkWiring(wiring: readonly Connection[], { channels }: FiledCapture, { plan }: Lot): void {
  if (wiring.length === 0) throw new Refusal(t('Choose a signal for at least one channel.'));
  if (new Set(wiring.map(({ signal }) => signal)).size < wiring.length)
    throw new Refusal(t('Two channels have one signal. Change one.'));
  for (const { channel, signal, scale, shunt } of wiring) {
    const found = channels.find(({ name }) => name === channel);
    if (!found) throw new Refusal(t('That file is no longer there. Reload the page.'));
    const isCurrent = plan.signals.get(signal)?.kind === 'current';
    const isInAmperes = found.unit === 'A' || (found.unit === 'none' && channelKey(channel) === channelKey(signal));
    if (!scale && !shunt && (found.hasOpenScale || (isCurrent && !isInAmperes)))
      throw new Refusal(t('Give the scale of {channel}.', { channel }));
  }
}

function newEntry(kind: string, inventory: Inventory): string {
  const used = new Set([...inventory.lot.probes.keys(), ...entriesInNames(inventory)]);
  let number = 1;
  while (used.has(`${kind}-wiring${number}`)) number++;
  return `${kind}-wiring${number}`;
}

/**
 * Writes which signal each channel carries, for one capture or for all of its group. A new wiring gets an entry of its
 * own, and its files are named after it, so that it never applies to a capture that was taken another way.
 */
export function saveWiring(inventory: Inventory, id: string, wiring: readonly Connection[], isAlone: boolean): void {
  const { folder, lot } = inventory;
  const { group, capture } = findCapture(inventory, id);
  checkWiring(wiring, capture, lot);
  const captures = isAlone ? [capture] : group.captures;
  const entry = (captures.length === group.captures.length && group.entry) || newEntry(group.kind, inventory);
  // Captures that share an entry may not all have the same channels.
  const elsewhere = entry === group.entry ? connectionsOf(entry, lot) : [];
  const kept = elsewhere.filter(
    ({ channel, signal }) =>
      !capture.channels.some(({ name }) => channelKey(name) === channelKey(channel)) &&
      !wiring.some((one) => one.signal === signal),
  );
  const written = Object.fromEntries(
    [...wiring, ...kept].map(({ signal, channel, scale, shunt }) => [
      signal,
      scale || shunt ? { channel, scale, shunt } : channel,
    ]),
  );
  amendLot(folder, (document) => document.setIn(['captures', entry], document.createNode(written, { flow: true })));
  if (entry === group.entry) return;
  for (const { item } of captures) {
    const namesAt = (number: number): string[] =>
      item.files.map(({ name }) => `${item.unit!.folder}/${numbered(withStem(localName(item, name), entry), number)}`);
    let number = 1;
    while (namesAt(number).some((name) => isTaken(folder, name))) number++;
    const names = namesAt(number);
    item.files = item.files.map(({ name }, n) => moveInLot(folder, name, names[n]!));
  }
}
