import { serve } from '../base/threads.js';
import type { UnitRecord } from '../record/record.js';
import type { PageTask } from './parallel-pages.js';
import { unitPages, type PageContext } from './unit-pages.js';

function bytesOf(html: string): Buffer {
  // Not from Node's shared pool, so that the memory can be handed over.
  const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(html));
  bytes.write(html);
  return bytes;
}

serve(
  (context: PageContext) => {
    const draw = unitPages(context);
    return ({ first, json }: PageTask) =>
      Array.from(draw(JSON.parse(`[${json}]`) as UnitRecord[], first), ({ path, html }) => ({
        path,
        html: bytesOf(html),
      }));
  },
  (pages) => pages.map(({ html }) => html.buffer as ArrayBuffer),
);
