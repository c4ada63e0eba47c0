import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { FilesView, FileView } from '../../files/lot/files-view.js';
import type { Choice } from './same-for-rest.js';

interface PickerProps {
  file: FileView;
  view: FilesView;
  choice: Choice;
  onChoice: (choice: Choice) => void;
}

export const isComplete = ({ role, serial }: Choice): boolean =>
  role === 'sheet' || role === 'kept' || (role !== '' && serial.trim() !== '');

/** Offers the lot's serials, and takes a new one too, from the keyboard or a scanner. */
export function SerialPicker({ file, view, choice, onChoice }: PickerProps): VNode {
  const typed = choice.serial.trim().toUpperCase();
  const isNew = typed !== '' && view.serials.length > 0 && !view.serials.some((one) => one.toUpperCase() === typed);
  const hasNone = choice.role === 'sheet' || file.roles.length === 0;
  return (
    <>
      <input
        class="serial"
        list="lot-serials"
        aria-label={t('Serial of {name}', { name: file.names[0]! })}
        disabled={hasNone}
        value={hasNone ? '' : choice.serial}
        onInput={({ currentTarget }) => onChoice({ ...choice, serial: currentTarget.value })}
      />
      {isNew && !hasNone && <small class="new-serial">{t('This adds a unit')}</small>}
    </>
  );
}

export function RolePicker({ file, view, choice, onChoice }: PickerProps): VNode {
  return (
    <select
      aria-label={t('Kind of {name}', { name: file.names[0]! })}
      disabled={file.roles.length === 0}
      value={choice.role}
      onChange={({ currentTarget }) => onChoice({ ...choice, role: currentTarget.value })}
    >
      {choice.role === '' && <option value="">{t('Choose…')}</option>}
      {file.roles.map((role) => (
        <option value={role}>{view.roleTitles[role]}</option>
      ))}
    </select>
  );
}
