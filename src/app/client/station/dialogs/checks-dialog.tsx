import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import { Field } from '../../../components/field.js';
import type { LotView } from '../../../station/views/lot.js';
import { KeyButton } from '../key-button.js';
import { act } from '../link.js';
import { ActionDialog } from './action-dialog.js';

export function ChecksDialog({ optional }: Pick<LotView, 'optional'>): VNode {
  const [filter, setFilter] = useState('');
  const [added, setAdded] = useState(optional.flatMap(({ id, isAdded }) => (isAdded ? id : [])));
  const found = optional.filter(({ id, title, section }) =>
    `${section} ${title} ${id}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  /** Ticks them all, or clears them if all are ticked. */
  const toggle = (ids: string[]): void => {
    const others = added.filter((id) => !ids.includes(id));
    setAdded(ids.every((id) => added.includes(id)) ? others : [...others, ...ids]);
  };
  const save = (): ReturnType<typeof act> =>
    act({ do: 'add', checks: optional.flatMap(({ id }) => (added.includes(id) ? id : [])) });
  return (
    <ActionDialog title={t('Optional checks')} action={t('Save')} send={save}>
      <p>{t('Each one that you tick becomes a step, for this unit and the next ones. You may skip it.')}</p>
      <div class="finder">
        <Field label={t('Find')}>
          <input
            placeholder={t('such as colour, cross-talk or EDID')}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
        </Field>
        <KeyButton hotkey="T" label={t('Tick all shown')} run={() => toggle(found.map(({ id }) => id))} />
      </div>
      <div class="checks stack scroll" tabindex={-1}>
        {[...new Set(found.map(({ section }) => section))].map((name) => (
          <fieldset key={name}>
            <legend>{name}</legend>
            {found
              .filter(({ section }) => section === name)
              .map(({ id, title }) => (
                <label key={id} class="tick">
                  <input type="checkbox" checked={added.includes(id)} onChange={() => toggle([id])} />
                  {title}
                </label>
              ))}
          </fieldset>
        ))}
      </div>
    </ActionDialog>
  );
}
