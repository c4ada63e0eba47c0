import type { RecordHead } from '../record/record.js';
import { renderer, type Render } from './templates.js';
import { mastheadView } from './views/masthead.js';

const renderers = new WeakMap<RecordHead['run'], Render>();

/** The templates of one run, the lab's own among them, compiled once for all its pages. */
export function rendererFor(head: RecordHead): Render {
  if (!renderers.has(head.run))
    renderers.set(head.run, renderer({ masthead: mastheadView(head) }, head.presentation?.templates));
  return renderers.get(head.run)!;
}
