import { NOT_FOUND } from '../profile/draft-marks.js';
import { pinsOf, type Pin } from '../profile/pins.js';
import type { ProfileDifference, ProfilePair } from './difference.js';

export function* compareConnectors({ a, b, isOneModel }: ProfilePair): Iterable<ProfileDifference> {
  const ours = a.profile.connector;
  const theirs = b.profile.connector;
  const topic = 'connector';
  if (!ours || !theirs) {
    const reason = `${ours ? 'B gives no' : theirs ? 'A gives no' : 'neither gives a'} connector or pinout`;
    if (!isOneModel || ours || theirs)
      yield { topic, subject: 'connector', change: 'changed', effect: 'unknown', reason };
    return;
  }
  const isSamePart = (x?: string, y?: string): boolean =>
    !!x && x !== NOT_FOUND && partNumber(x) === partNumber(y ?? '');
  if (ours.pins.length !== theirs.pins.length) {
    const [before, after] = [ours, theirs].map(({ pins }) => `${pins.length} pins`);
    yield {
      topic,
      subject: 'pins',
      change: 'changed',
      a: before,
      b: after,
      effect: 'blocks',
      reason: 'the cable does not fit',
    };
    return;
  }
  if (!isSamePart(ours.type, theirs.type)) {
    const mates = isSamePart(ours.mating, theirs.mating);
    const reason = mates ? 'both take the same plug' : "the part numbers differ; check that A's plug mates with B";
    yield {
      topic,
      subject: 'type',
      change: 'changed',
      a: ours.type,
      b: theirs.type,
      effect: mates ? 'fits' : 'unknown',
      reason,
    };
  }
  const before = pinsOf(ours.pins);
  const after = pinsOf(theirs.pins);
  for (const [index, pin] of before.entries()) {
    const other = after[index]!;
    if (pin.does === other.does && pin.name !== NOT_FOUND) continue;
    const [x, y] = [pin, other].map(({ name, does, kind }) => (kind === 'unknown' ? name : `${name} (${does})`));
    yield {
      topic: 'pinout',
      subject: `pin ${index + 1}`,
      change: 'changed',
      a: x,
      b: y,
      ...effectOf(pin, other, before, after),
    };
  }
}

function partNumber(text: string): string {
  return text
    .toLowerCase()
    .replace(/\bor (?:compatible|equivalent)\b/, '')
    .replace(/[^a-z\d]/g, '');
}

function effectOf(
  a: Pin,
  b: Pin,
  all: readonly Pin[],
  others: readonly Pin[],
): Pick<ProfileDifference, 'effect' | 'reason'> {
  const hasAnother = all.some((pin, n) => pin.does === b.does && others[n]!.does === b.does);
  if (a.kind === 'unknown' || b.kind === 'unknown') {
    if (b.kind !== 'open') return { effect: 'unknown', reason: 'what the pin does is not known from its name' };
  }
  if (b.kind === 'open') {
    if (a.kind === 'ground') return { effect: 'fits', reason: 'B leaves this ground unused' };
    return { effect: 'depends', reason: `B does not use it; check that the host can do without ${a.does}` };
  }
  if (a.kind === 'open') {
    if (b.kind === 'ground' && hasAnother)
      return { effect: 'fits', reason: 'one more ground, on a pin that A left open' };
    if (b.kind === 'option' || hasAnother)
      return { effect: 'depends', reason: 'the host may leave it open; check that B allows that' };
    return { effect: 'blocks', reason: `B needs ${b.does}, and a host for A does not supply it here` };
  }
  if (b.kind === 'option' && a.kind !== 'supply')
    return { effect: 'depends', reason: `the host's ${a.does} would drive B's ${b.does}` };
  if (a.kind === 'option' && b.kind === 'ground')
    return { effect: 'depends', reason: `B grounds it; the host must not drive ${a.does}` };
  return { effect: 'blocks', reason: `the host's ${a.does} would meet B's ${b.does}` };
}
