import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import { Field } from '../../../components/field.js';
import type { StepView } from '../../../station/views/unit.js';
import { textsOf } from '../../shared/form.js';
import { draftOf, dropDraft, keepDraft, NOTE } from '../drafts.js';
import { focusPrimary } from '../focus.js';
import { actOnStep } from '../link.js';
import { DropZone } from './drop-zone.js';

export type Entry = Pick<StepView, 'id' | 'kind' | 'fields' | 'enter' | 'takesNote' | 'retakeReason'> & {
  serial: string;
};

const FEW_FIELDS = 3;

/** The empty value field after the one that has the focus. */
function nextEmpty(form: HTMLFormElement): HTMLInputElement | undefined {
  const inputs = [...form.querySelectorAll<HTMLInputElement>('.amount input')];
  const at = inputs.findIndex((input) => input === document.activeElement);
  return at < 0 ? undefined : inputs.slice(at + 1).find(({ value }) => value === '');
}

/** Where a step's values are typed. The browser holds the text, so that no update from the station disturbs it. */
export function EntryForm({ draftName, kind, fields, enter, takesNote }: Entry & { draftName: string }): VNode {
  const [draft] = useState(() => draftOf(draftName));
  const [hasText, setHasText] = useState(fields.some((field) => draft[field.id] ?? field.suggestion));
  const isCapture = kind === 'capture';
  const isRead = enter !== undefined && (kind === 'meter' || kind === 'light');
  const [startsOpen] = useState(!isCapture || hasText);
  useLayoutEffect(focusPrimary, []);

  const onInput = (form: HTMLFormElement): void => {
    const texts = textsOf(form);
    keepDraft(draftName, texts);
    setHasText(fields.some((field) => texts[field.id]));
  };
  const submit = async (form: HTMLFormElement): Promise<void> => {
    const { [NOTE]: note, ...values } = textsOf(form);
    const isTyped = Object.values(values).some(Boolean);
    const next = isTyped && nextEmpty(form);
    if (next) return next.focus();
    const { refusal } = await actOnStep(isTyped ? { do: 'type', values, note } : { do: 'take' });
    if (refusal) return;
    dropDraft();
    if (kind !== 'warmup') return;
    form.querySelector('input')!.value = '';
    setHasText(false);
  };
  const amounts = (
    <div class={fields.length > FEW_FIELDS ? 'amounts many' : 'amounts'}>
      {fields.map(({ id: name, title, hint, suggestion, earlier }, index) => (
        <Field label={title} hint={earlier && t('Before the retest: {value}', { value: earlier })}>
          <div class="amount">
            <input
              name={name}
              defaultValue={draft[name] ?? suggestion}
              maxlength={64}
              spellcheck={false}
              data-primary={index === 0 && startsOpen}
            />
            <i>{hint}</i>
          </div>
        </Field>
      ))}
    </div>
  );
  return (
    <form
      id="entry"
      class={isRead ? 'stack read' : 'stack'}
      autocomplete="off"
      onInput={(event) => onInput(event.currentTarget)}
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget);
      }}
    >
      {isCapture && <DropZone isPrimary={!enter && !startsOpen} />}
      {fields.length > 0 && isRead && <p class="quiet">{t('Or type it, and it is recorded as typed.')}</p>}
      {fields.length > 0 &&
        (isCapture ? (
          <details open={startsOpen}>
            <summary>{t('Type the values instead')}</summary>
            {amounts}
          </details>
        ) : (
          amounts
        ))}
      {takesNote && (
        <Field label={t('What and where, if there is anything to say')}>
          <input name={NOTE} defaultValue={draft[NOTE]} maxlength={300} />
        </Field>
      )}
      <div class="buttons">
        <button class="primary" data-primary>
          {enter && !hasText ? enter : t('Save')}
          <kbd>Enter</kbd>
        </button>
      </div>
    </form>
  );
}
