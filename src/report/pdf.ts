import { launchBrowser, requireBrowser } from './browser.js';

export interface PrintPage {
  html: string;
  footer: string;
}

export type PrintPdf = (page: PrintPage) => Promise<Uint8Array>;

/** Finds the browser at once, so that a missing one is known before a long lot is judged. */
export function pdfPrinter(): PrintPdf {
  const executablePath = requireBrowser();
  return async ({ html, footer }) => {
    const browser = await launchBrowser(executablePath);
    try {
      const page = await browser.newPage({ javaScriptEnabled: false, offline: true });
      await page.setContent(html, { timeout: 0 });
      const chrome = { displayHeaderFooter: true, headerTemplate: '<span></span>', footerTemplate: footer };
      return await page.pdf({ ...chrome, preferCSSPageSize: true, printBackground: true });
    } finally {
      await browser.close();
    }
  };
}
