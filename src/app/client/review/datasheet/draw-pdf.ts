import {
  getDocument,
  GlobalWorkerOptions,
  Util,
  type PDFDocumentProxy,
  type PDFPageProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';

const LARGEST_CANVAS_PIXELS = 16_000_000;
const LARGEST_PICTURE_PIXELS = 100_000_000;

/** Left, top, right and bottom, as shares of the page as it is drawn. */
export type Shares = [number, number, number, number];

export interface DrawnPage {
  canvas: HTMLCanvasElement;
  /** Where a box of the import lies on the canvas. */
  sharesOf: (box: readonly number[]) => Shares;
}

export interface Pdf {
  pages: number;
  /** `turns` are quarter turns clockwise, from where most of the page's text is upright. */
  draw: (page: number, widthPx: number, turns: number) => Promise<DrawnPage>;
}

/** Gives pdf.js its character maps, picture decoders and symbol fonts. Other fonts that a PDF lacks are the system's. */
class Parts {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const response = await fetch(`/assets/pdf/${encodeURIComponent(filename)}`);
    if (!response.ok) throw new Error(`${filename} is not shipped.`);
    return new Uint8Array(await response.arrayBuffer());
  }
}

export async function openPdf(url: string): Promise<Pdf> {
  GlobalWorkerOptions.workerSrc = '/assets/pdf-worker.mjs';
  const pdf = await getDocument({
    url,
    BinaryDataFactory: Parts,
    cMapPacked: true,
    useWorkerFetch: false,
    isEvalSupported: false,
    maxImageSize: LARGEST_PICTURE_PIXELS,
    verbosity: 0,
  }).promise;
  return { pages: pdf.numPages, draw: (page, widthPx, turns) => draw(pdf, page, widthPx, turns) };
}

async function uprightTurns(page: PDFPageProxy): Promise<number> {
  const { transform } = page.getViewport({ scale: 1 });
  const letters = [0, 0, 0, 0];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item)) continue;
    const [across, down] = Util.transform(transform, item.transform) as [number, number];
    letters[(4 - Math.round(Math.atan2(down, across) / (Math.PI / 2))) % 4]! += item.str.trim().length;
  }
  return letters.indexOf(Math.max(...letters));
}

async function draw(pdf: PDFDocumentProxy, number: number, widthPx: number, turns: number): Promise<DrawnPage> {
  const page = await pdf.getPage(number);
  const rotation = (page.rotate + 90 * (turns + (await uprightTurns(page)))) % 360;
  const { width, height } = page.getViewport({ scale: 1, rotation });
  const scale = Math.min(widthPx / width, Math.sqrt(LARGEST_CANVAS_PIXELS / (width * height)));
  const viewport = page.getViewport({ scale, rotation });
  const canvas = document.createElement('canvas');
  canvas.width = viewport.width;
  canvas.height = viewport.height;
  await page.render({ canvas, viewport }).promise;
  page.cleanup();

  // The import measured its boxes on the page as the PDF itself turns and crops it.
  const asImported = page.getViewport({ scale: 1 });
  const shareOf = (x = 0, y = 0): [number, number] => {
    const [left, top] = viewport.convertToViewportPoint(
      ...(asImported.convertToPdfPoint(x, y) as [number, number]),
    ) as [number, number];
    return [left / viewport.width, top / viewport.height];
  };
  const sharesOf = ([left, top, right, bottom]: readonly number[]): Shares => {
    const [x1, y1] = shareOf(left, top);
    const [x2, y2] = shareOf(right, bottom);
    return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  };
  return { canvas, sharesOf };
}
