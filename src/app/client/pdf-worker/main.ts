// pdf.js starts to listen as it loads. Its legacy build also runs in a browser that is a year or two old.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
