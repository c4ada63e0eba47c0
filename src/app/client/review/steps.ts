import { t } from '../../../language/translate.js';
import type { ItemView } from '../../panels/review-view.js';

/** The review's parts, in order. */
export const STEPS = ['panel', 'limits', 'sequence', 'missing', 'finish'] as const;
export type Step = (typeof STEPS)[number];

export function stepOf({ kind }: ItemView): Step {
  if (kind === 'limits' || kind === 'sequence') return kind;
  if (kind === 'reliability') return 'limits';
  return kind === 'checklist' || kind === 'rest' ? 'missing' : 'panel';
}

export function stepTitle(step: Step, isEditable: boolean): string {
  return {
    panel: t('The panel'),
    limits: t('Limits'),
    sequence: t('Power sequence'),
    missing: t('Not read'),
    finish: isEditable ? t('Finish') : t('Findings'),
  }[step];
}
