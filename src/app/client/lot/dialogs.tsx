import type { VNode } from 'preact';
import type { LotPageProps } from '../../lot/app.js';
import { CorrectionDialog } from '../terms/correction-dialog.js';
import { WaiverDialog } from '../terms/waiver-dialog.js';
import { ColumnDialog } from './column-dialog.js';
import { useLot, type Dialog } from './lot-context.js';
import { ReadingOptionsDialog } from './reading-options-dialog.js';
import { SealDialog } from './seal-dialog.js';
import { SetAsideDialog } from './set-aside-dialog.js';
import { UnitDialog } from './unit-dialog.js';

interface DialogsProps {
  dialog: Dialog;
  page: LotPageProps;
  onClose: () => void;
}

export function Dialogs({ dialog, page, onClose }: DialogsProps): VNode {
  const { folder, refresh } = useLot();
  switch (dialog.kind) {
    case 'seal':
      return <SealDialog {...page} onClose={onClose} />;
    case 'correction':
      return <CorrectionDialog folder={folder} onSaved={refresh} onClose={onClose} />;
    case 'waiver':
      return <WaiverDialog folder={folder} check={dialog.check} onSaved={refresh} onClose={onClose} />;
    case 'reading-options':
      return <ReadingOptionsDialog onClose={onClose} />;
    case 'set-aside':
      return <SetAsideDialog name={dialog.name} onClose={onClose} />;
    case 'unit':
      return <UnitDialog serial={dialog.serial} onClose={onClose} />;
    case 'column':
      return <ColumnDialog {...dialog} onClose={onClose} />;
  }
}
