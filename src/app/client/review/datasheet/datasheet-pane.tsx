import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { Review } from '../use-review.js';
import { PdfSheet } from './pdf-sheet.js';
import { TextSheet } from './text-sheet.js';

export function DatasheetPane({ review }: { review: Review }): VNode {
  return (
    <section class="datasheet" aria-label={t('Datasheet')}>
      {review.view.datasheet === 'pdf' ? <PdfSheet review={review} /> : <TextSheet review={review} />}
    </section>
  );
}
