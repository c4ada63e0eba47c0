import { openItems } from '../../test-plan/checklist.js';
import { digestOf } from '../../test-plan/review.js';
import type { WrittenInterval, WrittenProfile } from '../../test-plan/schema/profile.js';
import type { ReviewNotes } from './review-notes.js';

/**
 * An item is one thing to settle. Its key is its path in the profile, such as `limits.idd`. `rest` stands for all that
 * the import did not find. They are reviewed in this order.
 */
export const ITEM_KINDS = [
  'panel',
  'conditions',
  'points',
  'methods',
  'connector',
  'edid',
  'limits',
  'reliability',
  'sequence',
  'checklist',
  'rest',
] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** `changed`: it was confirmed with another value. `gone`: it was taken out of the file, with no reason. */
export type ItemState = 'open' | 'changed' | 'gone' | 'confirmed' | 'removed';

export interface ReviewItem {
  key: string;
  kind: ItemKind;
  /** Empty where the item is a whole section. */
  id: string;
  value: unknown;
  digest: string;
  state: ItemState;
}

const WITH_ENTRIES: readonly ItemKind[] = ['conditions', 'points', 'reliability', 'limits', 'sequence', 'checklist'];
// The reviewer is asked for these though the import found none.
const USUAL_CONDITIONS = ['conditions.ambient', 'conditions.warmup'];

type Sections = Record<string, Record<string, unknown> | undefined>;

export function partsOf(key: string): { kind: ItemKind; id: string } {
  const [kind, id = ''] = key.split('.');
  return { kind: kind as ItemKind, id };
}

export function valueAt(profile: WrittenProfile, key: string): unknown {
  const { kind, id } = partsOf(key);
  if (kind === 'panel') return { name: profile.name, ...profile.panel };
  const section = (profile as unknown as Sections)[kind];
  return id === '' ? section : section && Object.hasOwn(section, id) ? section[id] : undefined;
}

/** A copy with one entry or section replaced, or taken out if the value is undefined. */
export function withValue(profile: WrittenProfile, key: string, value: unknown): WrittenProfile {
  const { kind, id } = partsOf(key);
  if (kind === 'panel') {
    const { name, ...panel } = value as WrittenProfile['panel'] & { name: string };
    return { ...profile, name, panel };
  }
  const section = id === '' ? value : { ...(profile as unknown as Sections)[kind], [id]: value };
  const isEmpty = Object.values(section ?? {}).every((entry) => entry === undefined);
  return JSON.parse(JSON.stringify({ ...profile, [kind]: isEmpty ? undefined : section })) as WrittenProfile;
}

export function signalsNamedBy({ from, to }: WrittenInterval): string[] {
  return [from, to].flatMap((edge) => /^\s*(?:next\s+)?(\w+)/.exec(edge ?? '')?.[1] ?? []);
}

/** It covers what else in the profile gives the value its meaning. */
export function itemDigest(profile: WrittenProfile, key: string): string {
  const { kind, id } = partsOf(key);
  const value = valueAt(profile, key);
  if (kind === 'limits') return digestOf([value, valueAt(profile, `quantities.${id}`)]);
  if (kind !== 'sequence') return digestOf(value);
  return digestOf([value, signalsNamedBy(value ?? {}).map((signal) => profile.signals?.[signal])]);
}

/** The keys of all that a profile holds and that is confirmed. */
export function keysIn(profile: WrittenProfile): string[] {
  return ITEM_KINDS.flatMap((kind) => {
    const section = (profile as unknown as Sections)[kind];
    if (!section || kind === 'checklist') return [];
    return WITH_ENTRIES.includes(kind) ? Object.keys(section).map((id) => `${kind}.${id}`) : [kind];
  });
}

export function itemsOf(profile: WrittenProfile, notes: ReviewNotes): ReviewItem[] {
  const open = openItems(profile).map(({ item }) => item);
  const needsMethods = Object.keys(profile.limits ?? {}).some((id) => /^(?:response_(?!gtg)|inrush$)/.test(id));
  const keys = new Set([
    ...USUAL_CONDITIONS,
    ...Object.keys(notes.drafted),
    ...keysIn(profile),
    ...Object.keys({ ...notes.confirmed, ...notes.removed }),
    ...(needsMethods ? ['methods'] : []),
    ...Object.entries(profile.checklist ?? {}).flatMap(([id, { state }]) =>
      state === 'seen' || open.includes(id) ? [`checklist.${id}`] : [],
    ),
    'rest',
  ]);
  const items = [...keys].map((key): ReviewItem => {
    const { kind, id } = partsOf(key);
    const value = valueAt(profile, key);
    const digest = itemDigest(profile, key);
    const stateOf = (): ItemState => {
      if (kind === 'checklist') return open.includes(id) ? 'open' : 'confirmed';
      if (value === undefined && key in notes.removed) return 'removed';
      if (notes.confirmed[key] === digest) return 'confirmed';
      if (value === undefined && (key in notes.drafted || key in notes.confirmed)) return 'gone';
      return key in notes.confirmed ? 'changed' : 'open';
    };
    return { key, kind, id, value, digest, state: stateOf() };
  });
  return ITEM_KINDS.flatMap((kind) => items.filter((item) => item.kind === kind));
}

export function isSettled({ state }: ReviewItem): boolean {
  return state === 'confirmed' || state === 'removed';
}
