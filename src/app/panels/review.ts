import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../base/input-error.js';
import { Refusal } from '../../base/refusal.js';
import {
  isSettled,
  itemDigest,
  itemsOf,
  partsOf,
  valueAt,
  withValue,
  type ReviewItem,
} from '../../datasheet/review/items.js';
import type { ReviewNotes } from '../../datasheet/review/review-notes.js';
import { rewriteYaml } from '../../datasheet/review/rewrite-yaml.js';
import { oneLine } from '../../datasheet/review/typed-value.js';
import { reasonText } from '../../language/reason-text.js';
import { t } from '../../language/translate.js';
import { coversQuantity, isReason, openItems } from '../../test-plan/checklist.js';
import { reviewedDigest } from '../../test-plan/review.js';
import type { WrittenProfile } from '../../test-plan/schema/profile.js';
import { today } from '../station/today.js';
import { withConfirmed } from './confirmed-value.js';
import { doubtsOn, type Doubts } from './doubts.js';
import { findingText } from './finding-text.js';
import type { ProfileFolder } from './profile-folder.js';
import { isFlagged } from './review-flags.js';
import { shownProfile, type ShownProfile } from './shown-profile.js';

/** An item as a page showed it. One that is being added has no digest. */
export interface ShownItem {
  key: string;
  digest?: string;
}

/** The review of one of the lab's profiles, read from the disk for one request. Each step is saved before it returns. */
export class Review {
  shown: ShownProfile;
  notes: ReviewNotes;
  readonly reference: string;

  constructor(
    private readonly folder: ProfileFolder,
    private readonly file: string,
  ) {
    this.reference = folder.reference(file);
    this.shown = shownProfile(this.reference, folder.specs);
    this.notes = folder.notes(file);
  }

  /** Saves what was typed, and vouches for it. Where that may be a slip, it saves nothing and gives its doubts. */
  confirm(item: ShownItem, typed: unknown, isSure = false): Doubts | undefined {
    this.refuseChanged(item);
    const { key } = item;
    if (partsOf(key).kind === 'checklist') throw new Refusal(t('Give it a limit, or say why it needs none.'));
    const profile = key === 'rest' ? this.draft : withoutDismissals(withConfirmed(this.draft, key, typed), key);
    // What the import drafted may go only with a reason.
    const isTakenOut = valueAt(profile, key) === undefined && key in this.notes.drafted;
    if (isTakenOut) throw new Refusal(t('Type at least one figure, or remove it with a reason.'));
    const shown = this.checked(profile, key);
    const doubts = isSure ? [] : doubtsOn(key, this.shown, shown, this.notes.drafted[key]);
    if (doubts.length > 0) return { doubts };
    this.keep(shown, this.confirming(profile, [key]));
    return undefined;
  }

  /** Confirms limits as they stand. None may have a flag or a finding. */
  confirmPlain(shown: readonly ShownItem[]): void {
    const items = this.items();
    for (const one of shown) {
      this.refuseChanged(one);
      const item = items.find(({ key }) => key === one.key);
      if (item?.kind !== 'limits' || item.state !== 'open' || isFlagged(item, this.shown, this.notes))
        throw new Refusal(t('A flagged limit must be confirmed by itself.'));
    }
    const keys = shown.map(({ key }) => key);
    this.save(this.draft, this.confirming(this.draft, keys));
  }

  /** Takes an entry out of the profile, or says why an item of the checklist needs no limit. */
  remove(item: ShownItem, typed: string): void {
    this.refuseChanged(item);
    const reason = oneLine(typed);
    if (!isReason(reason)) throw new Refusal(t('Say why, in a few words.'));
    const { key } = item;
    const { kind, id } = partsOf(key);
    if (kind === 'panel' || kind === 'rest' || item.digest === undefined)
      throw new Refusal(t('This cannot be removed.'));
    if (kind === 'checklist') return this.save(withDismissal(this.draft, id, reason), this.notes);
    const without = withValue(this.draft, key, undefined);
    const emptied = checklistItemsOf(without, key).filter((one) => openItems(without).some(({ item }) => item === one));
    // An item that was seen and not read is asked about by itself.
    const dismissed = emptied.filter((one) => without.checklist![one]!.state === 'drafted');
    const value = valueAt(this.draft, key) ?? this.notes.removed[key]?.value ?? this.notes.drafted[key];
    this.save(
      dismissed.reduce((profile, one) => withDismissal(profile, one, reason), without),
      { ...this.notes, removed: { ...this.notes.removed, [key]: { reason, value } } },
    );
  }

  /** Defines a signal that the datasheet's drawing has, and that no suite knows. */
  addSignal(name: string, kind: 'rail' | 'level'): void {
    const title = oneLine(name);
    const id = title.toLowerCase().replace(/[^a-z0-9]+/g, '_');
    if (!/^[a-z]\w{0,23}$/.test(id) || id === 'next')
      throw new Refusal(t('Name the signal with Latin letters and digits, such as VGH.'));
    if (this.shown.opened.plan.signals.has(id)) throw new Refusal(t('There is a signal of that name already.'));
    this.save(withValue(this.draft, `signals.${id}`, { kind, title }), this.notes);
  }

  finish(name: string): void {
    const by = oneLine(name);
    const { draft, notes } = this;
    const items = this.items();
    if (by === '') throw new Refusal(t('Type your name.'));
    if (!items.every(isSettled) || this.shown.findings.some(({ severity }) => severity === 'error'))
      throw new Refusal(t('Some items are not settled yet. Reload the page to see them.'));
    const reasons = items.flatMap(({ key, state }) => (state === 'removed' ? [[key, notes.removed[key]!.reason]] : []));
    const removed = reasons.length > 0 ? (Object.fromEntries(reasons) as Record<string, string>) : undefined;
    const { format, name: own, ...rest } = draft;
    const sha256 = reviewedDigest({ ...draft, status: 'reviewed' });
    const head = { format, name: own, status: draft.status, review: { by, date: today(), sha256, removed } };
    this.save({ ...head, ...rest, status: 'reviewed' }, notes);
  }

  reopen(): void {
    this.refuseExtending();
    this.save(asDraft(this.shown.written), this.notes);
  }

  private items(): ReviewItem[] {
    return itemsOf(this.shown.written, this.notes);
  }

  /** The profile, for a step that changes it. */
  private get draft(): WrittenProfile {
    this.refuseExtending();
    if (this.shown.opened.written.value.status === 'draft') return asDraft(this.shown.written);
    throw new Refusal(t('This panel is reviewed. Reopen it to change it.'));
  }

  private refuseExtending(): void {
    if (this.shown.written.extends !== undefined)
      throw new Refusal(t('This panel builds on another, so it is only shown here.'));
  }

  private refuseChanged({ key, digest }: ShownItem): void {
    if (this.items().find((item) => item.key === key)?.digest !== digest)
      throw new Refusal(t('This was changed in another window or in the file. Reload the page.'));
  }

  private confirming(profile: WrittenProfile, keys: readonly string[]): ReviewNotes {
    const digests = Object.fromEntries(keys.map((key) => [key, itemDigest(profile, key)]));
    const removed = Object.fromEntries(Object.entries(this.notes.removed).filter(([key]) => !keys.includes(key)));
    return { ...this.notes, confirmed: { ...this.notes.confirmed, ...digests }, removed };
  }

  private save(profile: WrittenProfile, notes: ReviewNotes): void {
    this.keep(this.checked(profile), notes);
  }

  /** Nothing is saved that does not load, or in which lint finds an error in the item. */
  private checked(profile: WrittenProfile, key?: string): ShownProfile {
    const wanted = JSON.parse(JSON.stringify(profile)) as WrittenProfile;
    const isSame = isDeepStrictEqual(wanted, this.shown.written);
    const shown = isSame ? this.shown : this.tried(rewriteYaml(this.shown.yaml, this.shown.written, wanted));
    if (!isDeepStrictEqual(shown.written, wanted))
      throw new Refusal(t('{file} is written in a way that this page cannot change safely.', { file: this.reference }));
    const error = shown.findings.find(
      ({ severity, item }) => severity === 'error' && key !== undefined && item === key,
    );
    if (error) throw new Refusal(findingText(error));
    return shown;
  }

  private keep(shown: ShownProfile, notes: ReviewNotes): void {
    this.folder.save(this.file, notes, shown === this.shown ? undefined : shown.yaml);
    this.shown = shown;
    this.notes = notes;
  }

  private tried(yaml: string): ShownProfile {
    try {
      return shownProfile(this.reference, this.folder.specs, yaml);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Its place would be in a text that was never saved.
      throw new Refusal(t('Not saved: {problem}', { problem: reasonText(error.problems[0]!) }));
    }
  }
}

function asDraft(profile: WrittenProfile): WrittenProfile {
  const draft: WrittenProfile = { ...profile, status: 'draft' };
  delete draft.review;
  return draft;
}

function checklistItemsOf({ checklist = {} }: WrittenProfile, key: string): string[] {
  const { kind, id } = partsOf(key);
  return Object.keys(checklist).filter((item) =>
    kind === 'sequence' ? item === 'sequence' : kind === 'limits' && coversQuantity(item, id),
  );
}

function withDismissal(profile: WrittenProfile, item: string, dismissed: string | undefined): WrittenProfile {
  return withValue(profile, `checklist.${item}`, { ...profile.checklist![item], dismissed });
}

/** A reason why something needs no limit is outdated once it has one. */
function withoutDismissals(profile: WrittenProfile, key: string): WrittenProfile {
  return checklistItemsOf(profile, key).reduce((kept, item) => {
    const plain = withDismissal(kept, item, undefined);
    return openItems(plain).some((open) => open.item === item) ? kept : plain;
  }, profile);
}
