import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../../../language/translate.js';

const ZOOMS = [0.6, 1, 1.5, 2, 3];

interface Props {
  page: number;
  pages?: number;
  zoom: number;
  address: string;
  onPage: (page: number) => void;
  onZoom: (zoom: number) => void;
  onTurn: () => void;
}

/** Page Up and Page Down turn the page wherever the focus is, so that the fields keep it. */
export function PdfTools({ page, pages = page, zoom, address, onPage, onZoom, onTurn }: Props): VNode {
  const turnTo = (wanted: number): void => onPage(Math.min(pages, Math.max(1, Math.round(wanted) || page)));
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (
        (event.key !== 'PageUp' && event.key !== 'PageDown') ||
        event.ctrlKey ||
        document.querySelector('dialog[open]')
      )
        return;
      event.preventDefault();
      turnTo(page + (event.key === 'PageUp' ? -1 : 1));
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [page, pages]);
  const tool = (symbol: string, label: string, onClick: () => void): VNode => (
    <button class="small" aria-label={label} title={label} onClick={onClick}>
      {symbol}
    </button>
  );
  const zoomBy = (by: number): void => onZoom(ZOOMS[ZOOMS.indexOf(zoom) + by] ?? zoom);
  return (
    <div class="pdf-tools">
      {tool('‹', t('Previous page'), () => turnTo(page - 1))}
      <input
        aria-label={t('Page of the datasheet')}
        inputMode="numeric"
        value={page}
        onChange={({ currentTarget }) => turnTo(Number(currentTarget.value))}
      />
      <span>/ {pages}</span>
      {tool('›', t('Next page'), () => turnTo(page + 1))}
      <small class="keys">
        <kbd>PgUp</kbd> <kbd>PgDn</kbd>
      </small>
      {tool('−', t('Zoom out'), () => zoomBy(-1))}
      {tool('+', t('Zoom in'), () => zoomBy(1))}
      {tool('↻', t('Rotate'), onTurn)}
      <a href={`${address}#page=${page}`} target="_blank">
        {t('Open the PDF')}
      </a>
    </div>
  );
}
