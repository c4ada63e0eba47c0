// The form of the texts in translations/reasons/. docs/reference/languages.md describes it.

/** `{name}`, or `{name|format option option}`. A name may have one dot, as in `units.failed`. */
export interface Slot {
  kind: 'slot';
  name: string;
  format?: string;
  options: string[];
}

/** `{if name}…{else}…{end}`, or `{each name}…{end}` with an optional separator after the name. */
export interface Block {
  kind: 'if' | 'each';
  name: string;
  separator?: string;
  body: Part[];
  otherwise: Part[];
}

export type Part = string | Slot | Block;

// A brace with a space after it is text, as in a quoted line of lot.yaml.
const TAG = /\{(\w[^{}]*)\}/;

export function parseTemplate(template: string): Part[] {
  const whole: Part[] = [];
  const open: { block: Block; parent: Part[] }[] = [];
  let parts = whole;
  for (const [index, piece] of template.split(TAG).entries()) {
    const [, kind, name = '', separator] = /^(if|each) (\w+)(?: (.+))?$/.exec(piece) ?? [];
    if (index % 2 === 0) {
      if (piece) parts.push(piece);
    } else if (kind === 'if' || kind === 'each') {
      const block: Block = { kind, name, separator, body: [], otherwise: [] };
      parts.push(block);
      open.push({ block, parent: parts });
      parts = block.body;
    } else if (piece === 'else' || piece === 'end') {
      const inner = piece === 'end' ? open.pop() : open.at(-1);
      if (!inner) throw new SyntaxError(`{${piece}} has no {if} or {each} in: ${template}`);
      parts = piece === 'end' ? inner.parent : inner.block.otherwise;
    } else {
      parts.push(slotOf(piece));
    }
  }
  if (open.length > 0) throw new SyntaxError(`an {end} is missing in: ${template}`);
  return whole;
}

function slotOf(tag: string): Slot {
  const [name = '', formatted] = tag.split('|');
  const [format, ...options] = formatted?.split(' ') ?? [];
  return { kind: 'slot', name, format, options };
}

/** Every slot and block, at any depth. */
export function tagsOf(parts: readonly Part[]): (Slot | Block)[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    return part.kind === 'slot' ? [part] : [part, ...tagsOf([...part.body, ...part.otherwise])];
  });
}
