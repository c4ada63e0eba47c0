import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { FormDialog } from '../shared/form.js';
import type { Review } from './use-review.js';

interface Props {
  review: Review;
  onClose: () => void;
}

/** The dialog gives the focus back as it closes, so the new item opens only after that. */
function openAfterClosing({ review }: Props, key: string): Promise<void> {
  setTimeout(() => review.open(key));
  return Promise.resolve();
}

export function AddLimitDialog(props: Props): VNode {
  const addable = [...props.review.view.addable].sort((a, b) => a.title.localeCompare(b.title));
  return (
    <FormDialog
      title={t('Add a limit')}
      action={t('Add')}
      onSubmit={({ key }) => openAfterClosing(props, key!)}
      onClose={props.onClose}
    >
      <Field label={t('Quantity')}>
        <select name="key" size={12} required>
          {addable.map(({ key, title, units: [unit] }) => (
            <option value={key}>{unit ? `${title} (${unit})` : title}</option>
          ))}
        </select>
      </Field>
    </FormDialog>
  );
}

export function AddIntervalDialog(props: Props): VNode {
  const taken = props.review.items.filter(({ kind }) => kind === 'sequence').map(({ id }) => id);
  const free = Array.from({ length: taken.length + 1 }, (_, n) => `t${n + 1}`).find((id) => !taken.includes(id))!;
  const add = async ({ name = '' }): Promise<void> => {
    const id = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s-]+/g, '_');
    if (!/^(?:led_)?t\w{1,6}$/.test(id)) throw new Error(t('Name it as the datasheet does, such as T8, tA or LED T1.'));
    if (taken.includes(id)) throw new Error(t('There is an interval of that name already.'));
    await openAfterClosing(props, `sequence.${id}`);
  };
  return (
    <FormDialog title={t('Add an interval')} action={t('Add')} onSubmit={add} onClose={props.onClose}>
      <Field label={t('Its name in the datasheet')}>
        <input name="name" defaultValue={free.toUpperCase()} required />
      </Field>
    </FormDialog>
  );
}

export function AddSignalDialog({ review, onClose }: Props): VNode {
  return (
    <FormDialog
      title={t('Add a signal')}
      action={t('Add')}
      onSubmit={(texts) => review.send('signal', texts)}
      onClose={onClose}
    >
      <Field label={t('Its name in the datasheet')}>
        <input name="name" required maxLength={24} />
      </Field>
      <Field label={t('Kind of signal')}>
        <select name="kind">
          <option value="rail">{t('A supply, with a ramp')}</option>
          <option value="level">{t('A logic level')}</option>
        </select>
      </Field>
    </FormDialog>
  );
}
