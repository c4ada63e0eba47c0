import { compare } from '../../base/interval.js';
import { exactText } from '../../base/number-text.js';
import { ntscPercent } from '../../measure/colour.js';
import { figuresOf } from '../profile/figures.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

// A gamut is printed as a whole percentage.
const GAMUT_ROUNDING = 0.5;

export function* gamut(profile: OpenProfile): Iterable<LintFinding> {
  const typical = (id: string): number => figuresOf(profile.plan, id).typ ?? NaN;
  const [red, green, blue] = ['red', 'green', 'blue'].map((one) => ({
    x: typical(`${one}_x`),
    y: typical(`${one}_y`),
  }));
  const share = ntscPercent(red!, green!, blue!);
  const { min, typ } = figuresOf(profile.plan, 'ntsc');
  const start = `the typical primaries cover ${share.toFixed(1)} % of NTSC`;
  if (min !== undefined && share < min) {
    yield finding('warning', 'gamut', limitPlace(profile, 'ntsc', 'min'), `${start}, under the minimum of ${min} %.`);
  } else if (typ !== undefined && Math.abs(share - typ) > GAMUT_ROUNDING) {
    yield finding('warning', 'gamut', limitPlace(profile, 'ntsc', 'typ'), `${start}, not the stated ${typ} %.`);
  }
}

export function* response(profile: OpenProfile): Iterable<LintFinding> {
  const { plan, written } = profile;
  const [rise, fall, total] = ['rise', 'fall', 'total'].map((part) => figuresOf(plan, `response_${part}`).typ);
  if (rise !== undefined && fall !== undefined && total !== undefined && compare(rise + fall, total) !== 0) {
    const message = `the typical response_total is ${exactText(total, 'ms')}, but ${rise} rising + ${fall} falling is ${exactText(rise + fall, 'ms')}.`;
    yield finding('warning', 'total-not-sum', limitPlace(profile, 'response_total', 'typ'), message);
  }
  const id = [...plan.limits.keys()].find((one) => one.startsWith('response_'));
  const method = written.value.methods?.response;
  if (id && !method) {
    const message = 'nothing says which response is the rise, so a capture cannot be judged. Add methods.response.';
    yield finding('warning', 'unconfirmed', limitPlace(profile, id), message);
  } else if (method?.rise === 'white-to-black') {
    const message = 'the "rise" is from white to black: response_rise is the edge where the light falls.';
    yield finding('note', 'response-edges', written.at('methods', 'response', 'rise'), message);
  }
}
