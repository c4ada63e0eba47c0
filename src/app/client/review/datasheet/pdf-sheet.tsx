import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import { Note } from '../../../components/status.js';
import type { Review } from '../use-review.js';
import type { DrawnPage, Pdf, Shares } from './draw-pdf.js';
import { PdfTools } from './pdf-tools.js';

// A row is read with its table's heading, and an interval with the drawing above its table. A part begins at its line.
const LINE_HEIGHT_IN_VIEW = { panel: 0.15, limits: 0.6, sequence: 0.85, missing: 0.3, finish: 0.5 };
// Small print needs more than the pixels of a plain screen.
const LEAST_PIXEL_RATIO = 2;

const percent = (share: number): string => `${100 * share}%`;

function Mark({ shares: [left, top, right, bottom] }: { shares: Shares }): VNode {
  const style = { left: percent(left), top: percent(top), width: percent(right - left), height: percent(bottom - top) };
  return <div class="mark" style={style} />;
}

/** One page of the datasheet, with the open item's line marked and in view. */
export function PdfSheet({ review }: { review: Review }): VNode {
  const { api, place, step, setPage } = review;
  const [pdf, setPdf] = useState<Pdf>();
  const [drawn, setDrawn] = useState<DrawnPage & { page: number }>();
  const [zoom, setZoom] = useState(1);
  const [turns, setTurns] = useState(0);
  const [error, setError] = useState<string>();
  const sheet = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const scrolledFor = useRef<DrawnPage>(null);
  const page = Math.min(review.page, pdf?.pages ?? Infinity);
  const fail = ({ message }: Error): void =>
    setError(t('The datasheet cannot be shown: {problem}', { problem: message }));

  useEffect(
    () => void import('./draw-pdf.js').then(({ openPdf }) => openPdf(`${api}/datasheet`)).then(setPdf, fail),
    [],
  );
  useLayoutEffect(() => void (place?.page && setPage(place.page)), [place]);
  useEffect(() => {
    let isWanted = true;
    const widthPx = sheet.current!.clientWidth * zoom * Math.max(LEAST_PIXEL_RATIO, devicePixelRatio);
    pdf?.draw(page, widthPx, turns).then((one) => {
      if (!isWanted) return;
      setDrawn({ ...one, page });
      setError(undefined);
    }, fail);
    return () => void (isWanted = false);
  }, [pdf, page, zoom, turns]);

  const shares = drawn && drawn.page === place?.page && place.box ? drawn.sharesOf(place.box) : undefined;
  useLayoutEffect(() => {
    if (!drawn) return;
    paper.current!.replaceChildren(drawn.canvas);
    // Without a place, only a new page moves the view.
    if (!place && scrolledFor.current === drawn) return;
    scrolledFor.current = drawn;
    const { clientHeight, scrollTop } = sheet.current!;
    const [top, bottom] = [shares?.[1] ?? 0, shares?.[3] ?? 0].map((share) => share * paper.current!.clientHeight) as [
      number,
      number,
    ];
    const isInView = place?.isMarked && top > scrollTop + clientHeight / 4 && bottom < scrollTop + clientHeight;
    if (!isInView)
      sheet.current!.scrollTop = top - LINE_HEIGHT_IN_VIEW[place?.isMarked ? step : 'panel'] * clientHeight;
  }, [drawn, place]);

  const isStale = drawn?.page !== page;
  return (
    <>
      <PdfTools
        page={page}
        pages={pdf?.pages}
        zoom={zoom}
        address={`${api}/datasheet`}
        onPage={setPage}
        onZoom={setZoom}
        onTurn={() => setTurns((turns + 1) % 4)}
      />
      <Note status="fail">{error}</Note>
      <div
        class="sheet scroll"
        ref={sheet}
        tabIndex={0}
        role="group"
        aria-label={t('Page {page}', { page })}
        aria-busy={isStale && !error}
      >
        <div class={`paper ${isStale ? 'stale' : ''}`} style={{ width: percent(zoom) }}>
          <div
            ref={paper}
            role="img"
            aria-label={(review.item?.value as { quote?: string } | undefined)?.quote ?? t('Datasheet')}
          />
          {shares && place?.isMarked && <Mark shares={shares} />}
        </div>
      </div>
    </>
  );
}
