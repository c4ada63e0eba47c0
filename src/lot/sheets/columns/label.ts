/** A heading that stands over several others. */
export interface GroupLabel {
  text: string;
  /** False where nothing shows how far it reaches, as in a CSV file that was saved from merged cells. */
  isCertain: boolean;
}

/** All that a form writes to name a column of values. */
export interface Label {
  /** The outermost first. */
  groups: readonly GroupLabel[];
  name: string;
  /** The unit of measure, where it has a cell of its own. */
  unit?: string;
  /** A line above the table, or the worksheet's name. It explains only what is unclear without it. */
  caption?: string;
  /** Set where the layout shows what the column is, and its words do not. */
  role?: 'serial' | 'quantity' | 'note';
}

/** A label of some texts, the outermost first. Blank and repeated ones are left out. */
export function labelOf(texts: readonly (string | GroupLabel)[], more: Pick<Label, 'unit' | 'caption'> = {}): Label {
  const parts = texts
    .map((text) => (typeof text === 'string' ? { text, isCertain: true } : text))
    .filter(({ text }) => text !== '');
  const distinct = parts.filter(({ text }, n) => text !== parts[n + 1]?.text);
  return { groups: distinct.slice(0, -1), name: distinct.at(-1)?.text ?? '', ...more };
}

/** The name under which messages and lot.yaml know it. */
export function labelText({ groups, name }: Label): string {
  return [...groups.map(({ text }) => text), name].join(' / ');
}
