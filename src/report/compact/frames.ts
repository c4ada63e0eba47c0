import { Markup } from '../markup.js';
import { templateText } from '../templates.js';

/** A page in pieces. Between each two goes the value whose index is in `slots`. */
interface Frame {
  pieces: string[];
  slots: number[];
}

type Value = string | number | Markup;

const MAX_FRAMES = 500;
const MARK = '\0';

/** What a template can only print. All else, such as an empty text or the length of a list, may steer it. */
function isValue(part: unknown): part is Value {
  return typeof part === 'object' ? part instanceof Markup : Boolean(part) && part !== true;
}

/** Describes a view without its values, which it adds to `values`. */
function shapeOf(part: unknown, values: Value[]): string {
  if (isValue(part)) {
    values.push(part);
    return '*';
  }
  if (typeof part !== 'object' || part === null) return String(part);
  let shape = '';
  if (Array.isArray(part)) for (const item of part) shape += `${shapeOf(item, values)},`;
  else for (const key in part) shape += `${key}:${shapeOf((part as Record<string, unknown>)[key], values)},`;
  return Array.isArray(part) ? `[${shape}]` : `{${shape}}`;
}

/** A copy of a view, with a mark in place of each value. The marks are numbered in the order of `shapeOf`. */
function marked(view: object): object {
  let count = 0;
  const copyOf = (part: unknown): unknown => {
    if (isValue(part)) return MARK + count++ + MARK;
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(copyOf);
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, copyOf(inner)]));
  };
  return copyOf(view) as object;
}

function frameOf(html: string): Frame {
  const parts = html.split(MARK);
  return { pieces: parts.filter((_, n) => n % 2 === 0), slots: parts.filter((_, n) => n % 2 === 1).map(Number) };
}

/**
 * Gives what `render` gives, sooner. Most units' views differ only in their values, so the template is run once for
 * each shape of view. The template must take all of the users' text from the view.
 */
export function reusingFrames(render: (view: object) => string): (view: object) => string {
  const frames = new Map<string, Frame>();
  return (view) => {
    const values: Value[] = [];
    const shape = shapeOf(view, values);
    let frame = frames.get(shape);
    if (!frame && frames.size >= MAX_FRAMES) return render(view);
    if (!frame) frames.set(shape, (frame = frameOf(render(marked(view)))));
    const { pieces, slots } = frame;
    let html = pieces[0]!;
    for (let n = 0; n < slots.length; n++) html += templateText(values[slots[n]!]!) + pieces[n + 1]!;
    return html;
  };
}
