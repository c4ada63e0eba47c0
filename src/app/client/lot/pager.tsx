import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';

interface PagerProps {
  /** From 0. */
  page: number;
  pages: number;
  onPage: (page: number) => void;
}

export function Pager({ page, pages, onPage }: PagerProps): VNode | null {
  return pages > 1 ? (
    <div class="buttons pager">
      <button class="small" disabled={page === 0} onClick={() => onPage(page - 1)}>
        {t('Previous')}
      </button>
      <select aria-label={t('Page')} value={page} onChange={({ currentTarget }) => onPage(Number(currentTarget.value))}>
        {Array.from({ length: pages }, (_, index) => (
          <option value={index}>{`${index + 1} / ${pages}`}</option>
        ))}
      </select>
      <button class="small" disabled={page === pages - 1} onClick={() => onPage(page + 1)}>
        {t('Next')}
      </button>
    </div>
  ) : null;
}
