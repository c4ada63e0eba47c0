import { listText } from '../../base/number-text.js';
import { openItems } from '../../test-plan/checklist.js';
import { EDGES_TO_CONFIRM, NOT_FOUND, TO_CONFIRM, UNDEFINED_SIGNAL } from '../profile/draft-marks.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

const NOT_DEFINED = 'not yet defined';
const CONFIRM = 'Check the datasheet\'s drawing, then mark it "stated".';

export function* draft({ written }: OpenProfile): Iterable<LintFinding> {
  if (written.value.status !== 'draft') return;
  const { review } = written.value;
  const message = review
    ? `this was changed after ${review.by} reviewed it, so it is a draft. Review it again in the app, or check it and remove "review".`
    : 'this is a draft, so no lot on it can be accepted. Check it, then set "status: reviewed".';
  yield finding('warning', 'draft', written.at('status'), message);
  for (const open of openItems(written.value)) {
    yield finding('warning', 'not-read', written.atKey('checklist', open.item), open.message);
  }
}

export function* leftByImport(profile: OpenProfile): Iterable<LintFinding> {
  const { written, plan } = profile;
  for (const [id, limit] of plan.limits) {
    const { note } = limit.written;
    const isAssumed = plan.intervals.some((one) => one.id === id && one.confidence.startsWith('inferred'));
    if (!note?.startsWith(TO_CONFIRM) || (note === EDGES_TO_CONFIRM && isAssumed)) continue;
    const message = `${id} is still to be confirmed:${note.slice(TO_CONFIRM.length)} Check it, then remove the note.`;
    yield finding('warning', 'unconfirmed', limitPlace(profile, id, 'note'), message);
  }
  const { panel, connector } = written.value;
  const gaps: [boolean, ...string[]][] = [
    [panel.maker === NOT_FOUND, 'panel', 'maker'],
    [panel.model === NOT_FOUND, 'panel', 'model'],
    [panel.pixels.h === 1, 'panel', 'pixels'],
    [panel.active_area.width === 1, 'panel', 'active_area'],
    [connector?.type === NOT_FOUND, 'connector', 'type'],
    [connector?.pins.includes(NOT_FOUND) ?? false, 'connector', 'pins'],
  ];
  for (const [isGap, ...path] of gaps) {
    if (!isGap) continue;
    yield finding('warning', 'unconfirmed', written.at(...path), `${path.join('.')} is still to be filled in.`);
  }
}

export function* inferences({ written, plan }: OpenProfile): Iterable<LintFinding> {
  for (const [set, { confidence }] of Object.entries(written.value.points ?? {})) {
    if (!confidence.startsWith('inferred')) continue;
    const message = `the points of ${set} are ${confidence}. ${CONFIRM}`;
    yield finding('warning', 'unconfirmed', written.at('points', set, 'confidence'), message);
  }
  const inrush = written.value.methods?.inrush;
  if (inrush?.confidence.startsWith('inferred')) {
    const message = `the inrush test's rise time of ${inrush.ramp_ms} ms is ${inrush.confidence}. ${CONFIRM}`;
    yield finding('warning', 'unconfirmed', written.at('methods', 'inrush', 'confidence'), message);
  }
  const groups = new Map<string, string[]>();
  for (const { id, confidence, from, to } of plan.intervals) {
    const state = [from, to].some(({ signal }) => signal.id === UNDEFINED_SIGNAL) ? NOT_DEFINED : confidence;
    if (state.startsWith('inferred') || state !== confidence) groups.set(state, [...(groups.get(state) ?? []), id]);
  }
  for (const [state, ids] of groups) {
    const effect = state === 'inferred-weak' || state === NOT_DEFINED ? ', so only a typed time is judged' : '';
    const message = `the edges of ${listText(ids)} are ${state}${effect}. ${CONFIRM}`;
    yield finding('warning', 'unconfirmed', written.at('sequence', ids[0]!, 'edges'), message);
  }
}
