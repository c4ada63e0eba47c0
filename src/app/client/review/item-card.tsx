import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import type { ItemView } from '../../panels/review-view.js';
import { FormDialog } from '../shared/form.js';
import { useTask } from '../shared/hooks.js';
import { Editor } from './editors/editor.js';
import { formValue } from './form-value.js';
import { ItemNotes } from './item-notes.js';
import type { Review } from './use-review.js';

interface Props {
  review: Review;
  item: ItemView;
}

function ReasonDialog({ review, item, onClose }: Props & { onClose: () => void }): VNode {
  const isChecklist = item.kind === 'checklist';
  return (
    <FormDialog
      title={item.title}
      action={isChecklist ? t('It needs no limit') : t('Remove')}
      onSubmit={({ reason }) => review.remove(item, reason!)}
      onClose={onClose}
    >
      <Field label={t('Reason')} hint={t('It will not be checked on any lot. The reason is kept with the panel.')}>
        <input name="reason" required maxLength={500} />
      </Field>
    </FormDialog>
  );
}

/** A limit that is typed anew cites the page that is in view. */
function withPlace({ view, page }: Review, { value, drafted, removed, units }: ItemView, typed: object): object {
  const isNew = units.length > 0 && !(value ?? drafted ?? removed);
  if (!isNew) return typed;
  return { unit: units[0], page: view.datasheet === 'pdf' ? page : undefined, ...typed };
}

function confirmText({ state }: ItemView, isTyped: boolean): string {
  if (state === 'removed' || state === 'gone') return t('Put it back');
  return isTyped ? t('Save and confirm') : t('Confirm');
}

/** One item with its flags and fields. Enter confirms it, and the arrow keys go to its neighbours. */
export function ItemCard({ review, item }: Props): VNode {
  const { isEditable } = review;
  const { kind, state, digest } = item;
  const form = useRef<HTMLFormElement>(null);
  const [isRemoving, setRemoving] = useState(false);
  const { run, isBusy, error } = useTask();
  const value = formValue(review, item);
  const [asked, setAsked] = useState<{ about: string; doubts: string[] }>();
  const doubts = asked?.about === JSON.stringify(value) ? asked.doubts : [];
  const isTyped = review.typedFor(item) !== undefined;
  const isRemovable =
    digest !== undefined &&
    kind !== 'panel' &&
    kind !== 'rest' &&
    state !== 'removed' &&
    (item.value ?? item.drafted) !== undefined;

  const focusFirst = (): void => {
    const first =
      form.current!.querySelector<HTMLElement>('[data-first]') ??
      form.current!.querySelector<HTMLElement>('input, select, .primary');
    (isEditable && first ? first : form.current!).focus({ preventScroll: true });
    if (first instanceof HTMLInputElement) first.select();
  };
  useLayoutEffect(focusFirst, []);
  const undo = (): void => {
    review.type(item, undefined);
    focusFirst();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    const hasOwnArrows = target.matches('select, textarea, [list], [type=radio]');
    if ((event.key === 'ArrowDown' || event.key === 'ArrowUp') && !hasOwnArrows) {
      event.preventDefault();
      review.move(event.key === 'ArrowDown' ? 1 : -1);
    }
    if (event.key !== 'Enter') return;
    // A key that is held down would confirm what nobody has read.
    if (event.repeat) return event.preventDefault();
    if (!isEditable || !target.matches('input, select')) return;
    event.preventDefault();
    form.current!.requestSubmit();
  };
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    run(async () => {
      const raised = await review.confirm(item, withPlace(review, item, value), doubts.length > 0);
      setAsked({ about: JSON.stringify(value), doubts: raised });
    });
  };

  return (
    <>
      <form
        class="card item"
        ref={form}
        tabIndex={-1}
        autocomplete="off"
        aria-label={item.title}
        aria-busy={isBusy}
        onKeyDown={onKeyDown}
        onSubmit={onSubmit}
      >
        <div class="stack scroll" tabIndex={isEditable ? undefined : 0}>
          <div class="title-row">
            <h2>{item.title}</h2>
            <small class="serial">{item.id}</small>
          </div>
          <ItemNotes review={review} item={item} />
          <Editor review={review} item={item} value={value} onChange={(changed) => review.type(item, changed)} />
        </div>
        <Note status="fail">{error}</Note>
        {doubts.length > 0 && (
          <p class="note incomplete" role="alert">
            <b>{t('Not saved yet.')}</b> {doubts.join(' ')} {t('Correct it, or press Enter again if it is right.')}
          </p>
        )}
        {isEditable && (
          <div class="buttons">
            {kind !== 'checklist' && (
              <button class="primary">
                {doubts.length > 0 ? t('It is right') : confirmText(item, isTyped)} <kbd>Enter</kbd>
              </button>
            )}
            {isTyped && (
              <button type="button" onClick={undo}>
                {t('Undo')}
              </button>
            )}
            {isRemovable && !(kind === 'checklist' && state === 'confirmed') && (
              <button type="button" onClick={() => setRemoving(true)}>
                {kind === 'checklist' ? t('It needs no limit') : t('Remove')}…
              </button>
            )}
            <small class="keys">
              <kbd>↑</kbd> <kbd>↓</kbd> {t('other items')}
            </small>
          </div>
        )}
      </form>
      {isRemoving && <ReasonDialog review={review} item={item} onClose={() => setRemoving(false)} />}
    </>
  );
}
