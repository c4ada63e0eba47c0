import type { LintSeverity } from '../../datasheet/lint/rule.js';
import { itemsOf, partsOf, type ReviewItem } from '../../datasheet/review/items.js';
import { pointLayouts, type PointLayout } from '../../datasheet/review/needs.js';
import type { DatasheetPlace, ReviewFlag, ReviewNotes, UnreadRow } from '../../datasheet/review/review-notes.js';
import { titleText } from '../../language/title-text.js';
import { t } from '../../language/translate.js';
import { coversQuantity } from '../../test-plan/checklist.js';
import { hasBounds } from '../../test-plan/limit.js';
import type { Point } from '../../test-plan/points.js';
import type { WrittenLimit } from '../../test-plan/schema/limit.js';
import type { WrittenPanel, WrittenProfile } from '../../test-plan/schema/profile.js';
import type { Signal } from '../../test-plan/signals.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import { addableLimits, edgeSignals, knownPatterns, quantityTitle, unitsFor, type Addable } from './choices.js';
import { findingText } from './finding-text.js';
import { importText, layoutText } from './import-text.js';
import type { DatasheetKind } from './profile-folder.js';
import { flagsOn, isFlagged } from './review-flags.js';
import type { ShownProfile } from './shown-profile.js';

export interface FindingView {
  severity: LintSeverity;
  text: string;
  item?: string;
}

export interface ItemView extends Omit<ReviewItem, 'digest'> {
  /** Left out for one that is being added. */
  digest?: string;
  title: string;
  /** The units of measure that it may be in, its own first. */
  units: string[];
  place?: DatasheetPlace;
  flags: Omit<ReviewFlag, 'item'>[];
  isFlagged: boolean;
  /** What the import read. */
  drafted?: unknown;
  /** Why it was removed, and what it was. */
  removed?: { reason: string; value?: unknown };
  /** What the panel shows for it, unless the limit says otherwise. */
  usualPattern?: string;
  /** How its value follows from readings. */
  formula?: string;
  /** For an item of the checklist: the keys of the limits that would settle it. */
  ways?: string[];
  layouts?: (Pick<PointLayout, 'at'> & { title: string })[];
}

export interface ReviewView {
  name: string;
  /** What /new-lot takes as `profile`. */
  reference: string;
  isShipped: boolean;
  isDraft: boolean;
  /** The profile that it extends. Such a one is only shown. */
  base?: string;
  /** On a draft, this is a review that a later change has undone. */
  review?: WrittenProfile['review'];
  datasheet?: DatasheetKind;
  operator?: string;
  area: WrittenPanel['active_area'];
  points: Point[];
  items: ItemView[];
  findings: FindingView[];
  /** The keys of the settled intervals that have a limit, and that a capture cannot fail. */
  unsure: string[];
  unread: UnreadRow[];
  /** The items of the checklist that the import did not find, and that still have no limit. */
  absent: { title: string; ways: string[] }[];
  addable: Addable[];
  signals: Signal[];
  /** The ids of those that the profile defines. */
  ownSignals: string[];
  patterns: string[];
}

type Source = Pick<ReviewView, 'reference' | 'isShipped' | 'datasheet' | 'operator'>;

export function reviewView(shown: ShownProfile, notes: ReviewNotes, source: Source): ReviewView {
  const { written, opened, findings } = shown;
  const { plan } = opened;
  const { name, status, review, panel, extends: base } = plan.profile;
  const isDraft = status === 'draft';
  const items = itemsOf(written, notes).filter(
    ({ value, state, kind }) => (isDraft && !base) || state === 'removed' || (value !== undefined && kind !== 'rest'),
  );
  const limited = Object.keys({ ...written.limits, ...(written.sequence && { sequence: {} }) });
  const absent = Object.entries(written.checklist ?? {}).filter(
    ([item, { state }]) => state === 'absent' && !limited.some((id) => coversQuantity(item, id)),
  );
  const addable = addableLimits(plan);
  const keys = [...new Set([...items, ...addable].map(({ key }) => key))];
  const waysTo = (item: string): string[] =>
    keys
      .filter((key) => partsOf(key).kind === 'limits' && coversQuantity(item, partsOf(key).id))
      .sort((a, b) => Number(partsOf(b).id === item) - Number(partsOf(a).id === item));
  return {
    ...source,
    name,
    isDraft,
    base,
    review,
    area: panel.active_area,
    points: plan.points,
    items: items.map((item) => ({
      ...itemView(item, shown, notes),
      ways: item.kind === 'checklist' ? waysTo(item.id) : undefined,
    })),
    findings: findings.map((finding) => ({
      severity: finding.severity,
      text: findingText(finding),
      item: finding.item,
    })),
    unsure: plan.intervals
      .filter(({ id, confidence }) => confidence === 'inferred-weak' && hasBounds(plan.limits.get(id)!))
      .map(({ id }) => `sequence.${id}`)
      .filter((key) => !isDraft || items.some((item) => item.key === key && item.state === 'confirmed')),
    unread: notes.unread.map((row) => ({ ...row, reason: importText(row.reason) })),
    absent: absent.map(([id]) => ({ title: quantityTitle(plan, id), ways: waysTo(id) })),
    addable,
    signals: edgeSignals(plan),
    ownSignals: Object.keys(written.signals ?? {}),
    patterns: knownPatterns(),
  };
}

function itemView(item: ReviewItem, shown: ShownProfile, notes: ReviewNotes): ItemView {
  const { key, kind, id, value, state } = item;
  const { plan } = shown.opened;
  const { page, box } = (value ?? {}) as WrittenLimit;
  const isLimit = kind === 'limits' || kind === 'conditions' || kind === 'sequence';
  const quantity = kind === 'limits' ? plan.quantities.get(id) : undefined;
  const layouts = kind === 'points' ? pointLayouts(plan.points.filter(({ set }) => set === id).length) : undefined;
  return {
    ...item,
    title: titleOf(item, plan, notes.drafted[key]),
    units: isLimit ? unitsFor(plan, id, kind === 'sequence') : [],
    place: page ? { page, box } : notes.places[key],
    flags: flagsOn(item, notes).map((flag) => ({ kind: flag.kind, text: importText(flag.text) })),
    isFlagged: isFlagged(item, shown, notes),
    drafted: notes.drafted[key],
    removed: state === 'removed' ? notes.removed[key] : undefined,
    usualPattern: quantity?.pattern && titleText(quantity.pattern),
    formula: quantity?.formulas.length === 1 ? quantity.formulas[0]!.text : undefined,
    layouts: layouts?.map((layout) => ({ title: layoutText(layout), at: layout.at })),
  };
}

function titleOf({ kind, id, value }: ReviewItem, plan: TestPlan, drafted: unknown): string {
  switch (kind) {
    case 'panel':
      return t('Name and size');
    case 'points':
      return t('{count} measuring points', { count: plan.profile.points?.[id]?.at.length ?? id.replace('lum', '') });
    case 'methods':
      return t('Test methods');
    case 'reliability':
      return titleText(((value ?? drafted) as { title?: string } | undefined)?.title ?? id);
    case 'connector':
      return t('Connector');
    case 'edid':
      return 'EDID';
    case 'rest':
      return t('Anything else?');
    case 'sequence':
      return plan.quantities.has(id) ? quantityTitle(plan, id) : id.toUpperCase();
    default:
      return quantityTitle(plan, id);
  }
}
