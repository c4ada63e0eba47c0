import type { RecordHead } from '../record/record.js';
import { reusingFrames } from './compact/frames.js';
import { REPORT_FILES } from './file-names.js';
import { element, joined } from './markup.js';
import { renderer, shippedTemplate, shortHtml, templateNames, type Render } from './templates.js';
import { mastheadView } from './views/masthead.js';

const EMPTY_IMAGE = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";

const renderers = new WeakMap<RecordHead['run'], Render>();

/** The templates of one run, the lab's own among them, compiled once for all its pages. */
export function rendererFor(head: RecordHead): Render {
  if (!renderers.has(head.run)) {
    const own = head.presentation?.templates;
    const render = renderer({ masthead: mastheadView(head) }, own);
    renderers.set(head.run, own ? (template, view) => withWarnings(render(template, view), head) : render);
  }
  return renderers.get(head.run)!;
}

/** The shipped page in short form, which links to a shared stylesheet. */
export function compactRenderer(head: RecordHead): (view: object) => string {
  const templates = templateNames()
    .filter((name) => name.endsWith('.hbs'))
    .map((name) => [name, shortHtml(shippedTemplate(name))] as const);
  const masthead = { ...mastheadView(head), logo: head.presentation?.logo && EMPTY_IMAGE };
  const render = renderer({ stylesheet: `../${REPORT_FILES.unitStyles}` }, Object.fromEntries(templates));
  const draw = reusingFrames((view) => render('page', view));
  return (view) => draw({ masthead, ...view });
}

/** A lab's template may leave out anything, except that the data is simulated or that the run corrects another. */
function withWarnings(html: string, { simulated, lot: { replaces } }: RecordHead): string {
  const body = /<body[^>]*>/i.exec(html);
  const at = body ? body.index + body[0].length : 0;
  const shown = html.slice(at);
  const missing = [
    simulated && !shown.includes('SIMULATED') && 'SIMULATED: this data was generated, not measured.',
    replaces && body !== null && !shown.includes(replaces.run) && `Correction: this replaces run ${replaces.run}.`,
  ];
  return (
    html.slice(0, at) +
    joined(missing.map((words) => words && element('p', { class: 'simulated' }, words))).toHTML() +
    shown
  );
}
