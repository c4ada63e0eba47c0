import { exactly } from '../../base/interval.js';
import { absent, measured, unusable, type Measurement } from '../../base/measurement.js';
import { coded, type Reason } from '../../base/reason.js';
import { YES_NO } from '../../base/units-of-measure.js';
import type { DetailedTiming, Edid } from '../../measure/edid/edid.js';
import { matchModel } from '../../measure/edid/identity.js';
import { checkIntegrity } from '../../measure/edid/integrity.js';
import type { Profile } from '../../test-plan/profile.js';
import { TIMING_MEASURES, type TimingMeasure } from '../../test-plan/schema/quantity.js';
import type { Findings } from './findings.js';
import { TIMING_UNITS } from './video.js';

// A timing states the size in mm and the base block in cm; makers round either way.
const SIZE_SLACK_MM = { timing: 2, base: 10 };

const CORRUPT = coded('edid-corrupt', {}, 'The EDID is corrupt, so what it says cannot be trusted. Read it again.');

/** Observes the panel's EDID among those of a dump, and returns it. */
export function observeEdid(findings: Findings, displays: readonly Edid[]): Edid | undefined {
  const { profile } = findings.plan;
  const edid = panelAmong(displays, profile);
  for (const quantity of findings.wanted()) {
    const { measure } = quantity.capture;
    const timing = TIMING_MEASURES.find((name) => name === measure);
    const measurement = edid ? measureEdid(edid, measure, profile) : unusable(tooManyDisplays(displays.length));
    findings.add(quantity, measurement, timing ? TIMING_UNITS[timing] : YES_NO, { expected: true });
  }
  return edid;
}

function measureEdid(edid: Edid, measure: string, profile: Profile): Measurement {
  const integrity = checkIntegrity(edid);
  if (measure === 'integrity') return integrity;
  if (integrity.kind === 'measured' && integrity.value === 0) return unusable(CORRUPT);
  const timing = TIMING_MEASURES.find((name) => name === measure);
  if (timing) return timingOf(edid.timings[0], timing);
  return measure === 'model' ? modelOf(edid, profile) : sizeOf(edid, profile);
}

function tooManyDisplays(count: number): Reason {
  return coded(
    'edid-many-displays',
    { count },
    `The dump holds ${count} displays, and which is this unit cannot be told. Save its EDID alone.`,
  );
}

/** A dump from a running computer also holds its monitors. The panel is the one by the profile's maker. */
function panelAmong(displays: readonly Edid[], { edid }: Profile): Edid | undefined {
  const candidates =
    displays.length === 1 ? displays : displays.filter(({ manufacturer }) => manufacturer === edid?.manufacturer);
  return candidates.length === 1 ? candidates[0] : undefined;
}

function modelOf(edid: Edid, { edid: expected }: Profile): Measurement {
  if (!expected) return absent(coded('profile-has-no-edid', {}, 'The profile has no "edid".'));
  const { manufacturer, product_codes: productCodes, names, short_names: shortNames = [] } = expected;
  return matchModel(edid, { manufacturer, productCodes, names, shortNames });
}

function sizeOf({ timings: [timing], widthCm, heightCm }: Edid, { panel }: Profile): Measurement {
  const { width, height } = panel.active_area;
  const { widthMm, heightMm, slackMm } =
    timing && timing.widthMm > 0
      ? { widthMm: timing.widthMm, heightMm: timing.heightMm, slackMm: SIZE_SLACK_MM.timing }
      : { widthMm: 10 * widthCm, heightMm: 10 * heightCm, slackMm: SIZE_SLACK_MM.base };
  const fits = Math.abs(widthMm - width) <= slackMm && Math.abs(heightMm - height) <= slackMm;
  const note = coded(
    'edid-image-size',
    { widthMm, heightMm, activeWidthMm: width, activeHeightMm: height, slackMm },
    `The EDID gives ${widthMm} x ${heightMm} mm; the active area is ${width} x ${height} mm, and ${slackMm} mm is allowed for rounding.`,
  );
  return measured(exactly(Number(fits)), { note });
}

function timingOf(timing: DetailedTiming | undefined, measure: TimingMeasure): Measurement {
  if (!timing) return unusable(coded('edid-no-timing', {}, 'The EDID has no detailed timing.'));
  const { pixelClockHz, hActive, hBlank, vActive, vBlank } = timing;
  const hTotal = hActive + hBlank;
  const vTotal = vActive + vBlank;
  const values: Record<TimingMeasure, number> = {
    pixel_clock: pixelClockHz,
    frame_rate: pixelClockHz / (hTotal * vTotal),
    h_total: hTotal,
    h_active: hActive,
    h_blank: hBlank,
    v_total: vTotal,
    v_active: vActive,
    v_blank: vBlank,
  };
  return Number.isFinite(values[measure])
    ? measured(exactly(values[measure]))
    : unusable(coded('edid-timing-empty', {}, "The EDID's first timing is empty."));
}
