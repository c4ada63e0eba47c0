import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { Remedy } from '../../lot/views/remedies.js';
import { termsPage } from './addresses.js';
import { AmendButton } from './amend-button.js';
import { useLot } from './lot-context.js';

function RemedyControl({ remedy }: { remedy: Remedy }): VNode {
  const { folder, open, show } = useLot();
  const button = (text: string, onClick: () => void): VNode => (
    <button type="button" class="small" onClick={onClick}>
      {text}
    </button>
  );
  switch (remedy.kind) {
    case 'set-aside':
      return button(t('Set aside…'), () => open({ kind: 'set-aside', name: remedy.name }));
    case 'confirm-serial':
      return <AmendButton amendment={{ do: 'confirm-serial', serial: remedy.name }} text={t('It is a serial')} />;
    case 'ignore-column':
      return (
        <AmendButton
          amendment={{ do: 'answer', columns: { [remedy.name]: 'ignore' } }}
          text={t('Do not judge "{name}"', remedy)}
        />
      );
    case 'decimal':
      return button(t('Choose the decimal mark…'), () => open({ kind: 'reading-options' }));
    case 'encoding':
      return button(t('Choose the encoding…'), () => open({ kind: 'reading-options' }));
    case 'files':
      return button(t('Match the files'), () => show('files'));
    case 'terms':
      return (
        <a class="button small" href={termsPage(folder)}>
          {t('Lot details')}
        </a>
      );
  }
}

/** The controls that mend what a reason or a notice speaks of. */
export function Remedies({ remedies }: { remedies: readonly Remedy[] }): VNode | null {
  return remedies.length > 0 ? (
    <span class="buttons remedies">
      {remedies.map((remedy) => (
        <RemedyControl remedy={remedy} />
      ))}
    </span>
  ) : null;
}
