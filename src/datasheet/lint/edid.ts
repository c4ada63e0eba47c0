import { around } from '../../base/interval.js';
import { amountText, exactText, listText } from '../../base/number-text.js';
import { decodeEdid } from '../../measure/edid/decode.js';
import type { DetailedTiming, Edid } from '../../measure/edid/edid.js';
import { hexNumber } from '../../measure/edid/hex.js';
import { matchModel } from '../../measure/edid/identity.js';
import { checkIntegrity } from '../../measure/edid/integrity.js';
import { isWithin, evaluateRange, rangeText } from '../../test-plan/limit-numbers.js';
import { isBounded } from '../../test-plan/limit.js';
import { figuresOf, nominalOf } from '../profile/figures.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, type LintFinding } from './rule.js';
import { CLOCK_SLACK } from './timing.js';

// An EDID holds a coordinate in 1024ths.
const COORDINATE_STEP = 1 / 1024;
// With only a typical value to go by, the tolerance that makers usually give.
const USUAL_COLOUR_TOLERANCE = 0.03;
const SIZE_SLACK_MM = 2;

type EdidFinding = [rule: string, message: string, severity?: 'note'];

export function* edidAgainstTables(profile: OpenProfile): Iterable<LintFinding> {
  const { referenceEdid } = profile.plan;
  if (!referenceEdid) return;
  const edid = decodeEdid(referenceEdid);
  const place = profile.written.atKey('edid', 'bytes');
  for (const check of [integrity, identity, colours, timing, size]) {
    for (const [rule, message, severity] of check(edid, profile))
      yield finding(severity ?? 'warning', rule, place, message);
  }
}

function* integrity(edid: Edid): Iterable<EdidFinding> {
  const result = checkIntegrity(edid);
  if (result.kind !== 'measured') yield ['edid-checksum', 'the EDID announces extension blocks that are not given.'];
  else if (result.value === 0) yield ['edid-checksum', `in the EDID, ${result.note?.message}. Check its bytes.`];
}

function* identity(edid: Edid, { plan }: OpenProfile): Iterable<EdidFinding> {
  const { manufacturer, product_codes: productCodes, names, short_names: shortNames = [] } = plan.profile.edid!;
  const result = matchModel(edid, { manufacturer, productCodes, names, shortNames });
  if (result.kind === 'measured' && result.value === 0) {
    yield ['edid-name', `a unit with the datasheet's own EDID would fail edid_model: ${result.note?.message}.`];
  } else if (result.kind !== 'measured') {
    const texts = listText(edid.texts.map((text) => `"${text}"`)) || 'no text';
    yield ['edid-name', `the EDID has ${texts}, which "names" and "short_names" do not identify as this model.`];
  }
  const others = productCodes.filter((code) => code !== edid.productCode).map((code) => hexNumber(code, 4));
  if (others.length > 0 && others.length < productCodes.length) {
    const message = `the EDID's product code is ${hexNumber(edid.productCode, 4)}; the profile also accepts ${listText(others)}.`;
    yield ['edid-name', message, 'note'];
  }
}

/** How a value that is known to within `slack` breaks a limit, if it does. */
function breach({ plan }: OpenProfile, id: string, value: number, slack: number): string | undefined {
  const range = plan.limits.get(id)?.statements[0].range;
  const known = range && evaluateRange(range, () => undefined);
  if (!known || isWithin(around(value, slack), known) !== false) return undefined;
  return `outside its limit, ${rangeText(range, plan.quantities.get(id)!.unit)}`;
}

function* colours({ chromaticity }: Edid, profile: OpenProfile): Iterable<EdidFinding> {
  for (const [colour, point] of Object.entries(chromaticity)) {
    for (const axis of ['x', 'y'] as const) {
      const id = `${colour}_${axis}`;
      const value = point[axis];
      const { typ } = figuresOf(profile.plan, id);
      const isFar = typ !== undefined && Math.abs(value - typ) > USUAL_COLOUR_TOLERANCE;
      const isLimited = isBounded(profile.plan.limits.get(id)?.statements[0].range ?? {});
      const fault = isLimited ? breach(profile, id, value, COORDINATE_STEP / 2) : isFar && 'far from the table';
      const typical = typ === undefined ? '' : ` (typically ${typ})`;
      if (fault) yield ['edid-chromaticity', `the EDID's ${id} is ${value.toFixed(3)}, ${fault}${typical}.`];
    }
  }
}

function frameRateOf({ pixelClockHz, hActive, hBlank, vActive, vBlank }: DetailedTiming): number {
  return pixelClockHz / ((hActive + hBlank) * (vActive + vBlank));
}

function* timing({ timings: [first, ...others] }: Edid, profile: OpenProfile): Iterable<EdidFinding> {
  if (!first) {
    yield ['edid-timing', 'the EDID has no detailed timing.'];
    return;
  }
  const { plan } = profile;
  const { h, v } = plan.profile.panel.pixels;
  if (first.hActive !== h || first.vActive !== v) {
    yield ['edid-timing', `the EDID's timing is for ${first.hActive} x ${first.vActive} pixels, not ${h} x ${v}.`];
  }
  // The table of a dual-channel link counts the clocks of one channel, and the EDID those of both.
  const channels = first.hActive === 2 * (nominalOf(plan, 'h_active') ?? NaN) ? 2 : 1;
  const values = {
    pixel_clock: first.pixelClockHz / 1e6 / channels,
    frame_rate: frameRateOf(first),
    h_total: (first.hActive + first.hBlank) / channels,
    h_blank: first.hBlank / channels,
    v_total: first.vActive + first.vBlank,
    v_blank: first.vBlank,
  };
  const atypical: string[] = [];
  for (const [id, value] of Object.entries(values)) {
    const { unit } = plan.quantities.get(id)!;
    const isRate = id === 'pixel_clock' || id === 'frame_rate';
    const fault = breach(profile, id, value, id === 'frame_rate' ? value * CLOCK_SLACK : 0);
    const { typ } = figuresOf(plan, id);
    const start = `the EDID's ${id} is ${amountText(value, unit)}`;
    if (fault) yield ['edid-timing', `${start}, ${fault}.`];
    else if (typ !== undefined && isRate && Math.abs(value / typ - 1) > CLOCK_SLACK) {
      yield ['edid-timing', `${start}, and the table's typical is ${exactText(typ, unit)}.`];
    } else if (typ !== undefined && !isRate && value !== typ) atypical.push(`${id} ${value}, not ${typ}`);
  }
  if (atypical.length > 0)
    yield ['edid-timing', `the EDID's timing is not the typical one: ${atypical.join('; ')}.`, 'note'];
  const rates = others.map(frameRateOf).filter((rate) => Math.abs(rate / values.frame_rate - 1) > CLOCK_SLACK);
  if (rates.length > 0) {
    const list = listText(rates.map((rate) => `${rate.toFixed(0)} Hz`));
    yield ['edid-timing', `the EDID also has a timing for ${list}. Only its first is judged.`, 'note'];
  }
}

function* size({ timings: [first] }: Edid, { plan }: OpenProfile): Iterable<EdidFinding> {
  const { width, height } = plan.profile.panel.active_area;
  if (!first?.widthMm || Math.max(Math.abs(first.widthMm - width), Math.abs(first.heightMm - height)) <= SIZE_SLACK_MM)
    return;
  yield [
    'edid-size',
    `the EDID gives ${first.widthMm} x ${first.heightMm} mm, and the active area is ${width} x ${height} mm.`,
  ];
}
