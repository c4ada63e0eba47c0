import type { WrittenPanel } from '../../test-plan/schema/profile.js';
import type { ProfileDifference, ProfilePair } from './difference.js';

// Datasheets round the active area to a tenth of a millimetre.
const SAME_AREA_MM = 0.1;
const LINKS = /lvds|edp|mipi|v-by-one|ttl/i;

export function* comparePanels({ a, b, isOneModel }: ProfilePair): Iterable<ProfileDifference> {
  const ours = a.profile.panel;
  const theirs = b.profile.panel;
  function* differs(
    subject: string,
    text: (panel: WrittenPanel) => string | undefined,
    effect: ProfileDifference['effect'],
    reason: string,
  ): Iterable<ProfileDifference> {
    const x = text(ours);
    const y = text(theirs);
    if (x !== y) yield { topic: 'panel', subject, change: 'changed', a: x, b: y, effect, reason };
  }

  const isUnknown = ours.pixels.h === 1 || theirs.pixels.h === 1;
  yield* differs(
    'pixels',
    ({ pixels }) => `${pixels.h} x ${pixels.v}`,
    isUnknown ? 'unknown' : 'blocks',
    'the host must send another picture',
  );
  const gap = Math.max(
    ...(['width', 'height'] as const).map((side) => Math.abs(ours.active_area[side] - theirs.active_area[side])),
  );
  if (gap > SAME_AREA_MM) {
    yield* differs(
      'active area',
      ({ active_area: area }) => `${area.width} x ${area.height} mm`,
      'depends',
      "check the bezel's opening",
    );
  }

  const [x, y] = [ours, theirs].map(linkOf);
  if (x && y) {
    const isOther = x.kind !== y.kind || (x.lanes !== undefined && y.lanes !== undefined && x.lanes !== y.lanes);
    if (isOther) yield* differs('interface', (panel) => panel.interface, 'blocks', 'the host must drive another link');
  } else if (ours.interface !== theirs.interface || (!ours.interface && !isOneModel)) {
    const reason = 'the kind of link is not stated for both';
    yield {
      topic: 'panel',
      subject: 'interface',
      change: 'changed',
      a: ours.interface,
      b: theirs.interface,
      effect: 'unknown',
      reason,
    };
  }

  for (const fact of Object.keys(ours.facts ?? {}).filter((name) => theirs.facts?.[name] !== undefined)) {
    const [before, after] = [ours, theirs].map(({ facts }) => facts![fact]!.toLowerCase().replace(/[^a-z\d]/g, ''));
    if (before !== after)
      yield* differs(fact.toLowerCase(), ({ facts }) => facts![fact], 'depends', 'check that the product allows it');
  }

  const [before, after] = [a, b].map(
    ({ profile: { edid } }) =>
      edid && `${edid.manufacturer} ${edid.product_codes.map((code) => code.toString(16).toUpperCase()).join('/')}`,
  );
  if (before && after && before !== after) {
    const reason = 'this matters only to firmware that lists the panels it knows';
    yield { topic: 'panel', subject: 'EDID', change: 'changed', a: before, b: after, effect: 'fits', reason };
  }
}

function linkOf({ interface: text = '' }: WrittenPanel): { kind: string; lanes?: number } | undefined {
  const kind = LINKS.exec(text)?.[0].toLowerCase();
  const count = /\b(\d|single|one|dual|two)[ -]?(?:ch|channels?|lanes?|ports?)\b/i.exec(text)?.[1]?.toLowerCase();
  const lanes = count && ({ single: 1, one: 1, dual: 2, two: 2 }[count] ?? Number(count));
  return kind ? { kind, lanes: lanes || undefined } : undefined;
}
