import type { VNode } from 'preact';
import type { LotView } from '../../../station/views/lot.js';
import { ChecksDialog } from './checks-dialog.js';
import type { Question } from './question.js';
import { RackDialog } from './rack-dialog.js';
import { ResumeDialog } from './resume-dialog.js';
import { RetakeDialog, RetestDialog } from './retest-dialog.js';
import { SealDialog } from './seal-dialog.js';
import { CorrectDialog, VoidDialog } from './serial-dialogs.js';
import { UnitDialog } from './unit-dialog.js';
import { UnsavedDialog } from './unsaved-dialog.js';

interface OpenDialogProps {
  question: Question;
  lot?: LotView;
  operator: string;
  refusal?: string;
}

export function OpenDialog({ question, lot, operator, refusal }: OpenDialogProps): VNode | null {
  if (question.about === 'resume') return <ResumeDialog {...question} operator={operator} open={lot?.lot} />;
  if (!lot) return null;
  switch (question.about) {
    case 'checks':
      return <ChecksDialog optional={lot.optional} />;
    case 'rack':
      return <RackDialog rack={lot.rack ?? []} refusal={refusal} />;
    case 'seal':
      return <SealDialog {...lot} />;
    case 'unsaved':
      return lot.unit ? <UnsavedDialog {...question} /> : null;
    case 'retake':
      return <RetakeDialog step={question.step} />;
    case 'unit':
      return <UnitDialog unit={question.unit} onBench={lot.unit?.serial} />;
    case 'retest':
    case 'rescan':
      return <RetestDialog unit={question.unit} isRescan={question.about === 'rescan'} />;
    case 'correct':
      return <CorrectDialog {...question} />;
    case 'void':
      return <VoidDialog {...question} />;
  }
}
