/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => unknown)>;

function nodesOf(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  return child ? [child as Node | string] : [];
}

function filled<Made extends Element>(element: Made, attributes: Attributes, children: Child): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.replace(/^on/, ''), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...nodesOf(children));
  return element;
}

/** Text is only ever added as text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...nodesOf(children));
}

const drawn = new Map<string, string | undefined>();

/** Draws a part of the page again only if what it shows has changed, so that typing in it is never disturbed. */
export function region<State>(id: string, state: State | undefined | false, draw: (state: State) => Child): boolean {
  const key = state === undefined || state === false ? undefined : JSON.stringify(state);
  byId(id).hidden = key === undefined;
  if (drawn.get(id) === key) return false;
  drawn.set(id, key);
  fill(byId(id), key !== undefined && draw(state as State));
  return true;
}

export function textsOf(form: HTMLFormElement): Record<string, string> {
  return Object.fromEntries(
    [...new FormData(form)].flatMap(([name, value]) => (typeof value === 'string' ? [[name, value.trim()]] : [])),
  );
}

export function form(
  attributes: Attributes,
  submit: (texts: Record<string, string>) => unknown,
  ...children: Child[]
): HTMLFormElement {
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    submit(textsOf(made));
  };
  const made = h('form', { autocomplete: 'off', ...attributes, onsubmit }, children);
  return made;
}

const SIGNS: Record<string, string> = {
  pass: '✓',
  accept: '✓',
  fail: '✕',
  reject: '✕',
  incomplete: '!',
  taken: '✓',
  info: '·',
  skipped: '–',
};

/** A symbol, so that no status is shown by colour alone. */
export function sign(tone: string): HTMLElement {
  return h('span', { class: `sign ${tone}`, role: 'img', 'aria-label': tone }, SIGNS[tone]);
}
