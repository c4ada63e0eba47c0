import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { InputError } from '../../../base/input-error.js';
import { PACKAGE_ROOT } from '../../../base/package.js';
import { coded, type Reason } from '../../../base/reason.js';
import type { Matrix, PageMarks } from './marks.js';
import { Painter } from './paint.js';
import { mendShiftedFonts } from './shifted-fonts.js';
import type { PdfFont } from './symbol-font.js';

type PdfPage = Awaited<ReturnType<Awaited<ReturnType<typeof getDocumentProxy>>['getPage']>>;

export interface PaintedPage extends PageMarks {
  height: number;
}

const MAX_PAGES = 300;
const MAX_GLYPHS = 2_000_000;
// In pixels. A larger picture is not a line, and is not worth decoding.
const LARGEST_PICTURE = 4096;

/** Gives pdf.js the maps without which it drops all text in Chinese, Japanese and Korean fonts, such as "≦" and "℃". */
class CharacterMaps {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    if (kind !== 'cMapUrl') throw new Error('Only character maps are shipped.');
    return Uint8Array.from(await readFile(join(PACKAGE_ROOT, 'dist', 'cmaps', basename(filename))));
  }
}

/** Node 20 lacks this method. Without it, pdf.js stops drawing a page at its first font, and says nothing. */
function addBufferTransfer(): void {
  if ('transferToFixedLength' in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length: number = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

/** What each page of a PDF shows. */
export async function paintedPages(bytes: Uint8Array, file: string): Promise<PaintedPage[]> {
  const refuse = (reason: Reason): never => {
    throw new InputError({ place: { file }, ...reason });
  };
  const unreadable = ({ name, message }: Error, page?: number): never =>
    refuse(
      name === 'PasswordException'
        ? coded('pdf-needs-password', {}, 'this PDF needs a password. Save a copy without one.')
        : coded(
            'pdf-unreadable',
            { page, cause: message },
            `${page ? `page ${page} of ` : ''}this PDF cannot be read (${message.replace(/\.$/, '')}). Download it again.`,
          ),
    );
  addBufferTransfer();
  const document = await getDocumentProxy(Uint8Array.from(bytes), {
    verbosity: 0,
    maxImageSize: LARGEST_PICTURE,
    disableFontFace: true,
    fontExtraProperties: true,
    useWorkerFetch: false,
    cMapPacked: true,
    BinaryDataFactory: CharacterMaps,
  }).catch(unreadable);
  try {
    if (document.numPages > MAX_PAGES) {
      refuse(
        coded(
          'pdf-too-many-pages',
          { pages: document.numPages, limit: MAX_PAGES },
          `this PDF has ${document.numPages} pages, and the limit is ${MAX_PAGES}. Save one panel's pages alone.`,
        ),
      );
    }
    const pages: PaintedPage[] = [];
    let glyphs = 0;
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document
        .getPage(number)
        .then(paint)
        .catch((error: Error) => unreadable(error, number));
      glyphs += page.glyphs.length;
      if (glyphs > MAX_GLYPHS)
        refuse(
          coded(
            'pdf-too-many-letters',
            { limit: MAX_GLYPHS },
            `this PDF has over ${MAX_GLYPHS} letters. Save one panel's pages alone.`,
          ),
        );
      pages.push(page);
    }
    mendShiftedFonts(pages.flatMap((page) => page.glyphs));
    return pages.map((page) => ({ ...page, glyphs: page.glyphs.filter(({ text }) => text.trim()) }));
  } finally {
    await document.loadingTask.destroy();
  }
}

async function paint(page: PdfPage): Promise<PaintedPage> {
  const { OPS, AnnotationMode } = await getResolvedPDFJS();
  const names = new Map<unknown, string>(Object.entries(OPS).map(([name, code]) => [code, name]));
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const operations = fnArray.map((code, n): [string, unknown[]] => {
    const args = (argsArray[n] ?? []) as unknown[];
    return code === OPS.constructPath ? ['constructPath', [names.get(args[0]), args[1]]] : [names.get(code)!, args];
  });
  const fonts = new Map<string, PdfFont>();
  for (const [name, [font]] of operations) {
    if (name !== 'setFont' || fonts.has(font as string)) continue;
    const isKnown = page.commonObjs.has(font as string);
    fonts.set(font as string, isKnown ? (page.commonObjs.get(font as string) as PdfFont) : {});
  }
  const { transform, width, height } = page.getViewport({ scale: 1 });
  const sheet = { left: 0, top: 0, right: width, bottom: height };
  const painter = new Painter(transform as unknown as Matrix, sheet, (name) => fonts.get(name) ?? {});
  for (const operation of operations) painter.apply(operation);
  page.cleanup();
  return { ...painter.marks, height };
}
