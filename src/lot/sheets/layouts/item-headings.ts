import type { HeadingNames } from '../columns/heading-names.js';
import type { Label } from '../columns/label.js';
import { namesRunningNumber } from '../words/label-words.js';

const rolesOf = (labels: readonly Label[], names: HeadingNames): string[] =>
  labels.map((label) => names.labelled(label).role);

/** To the left of the items, "#" and "Pos." number the form's lines, and not the points. */
export function withLinesNumbered(labels: readonly Label[], names: HeadingNames): Label[] {
  const itemAt = rolesOf(labels, names).indexOf('quantity');
  return labels.map((label, column) =>
    column < itemAt && namesRunningNumber(label.name) && !names.labelled(label).isAnswered
      ? { ...label, role: label.role ?? 'note' }
      : label,
  );
}

/** "Item" also heads the blank cells up to the next heading, where an item is written in parts: "White", then "x". */
export function withItemInParts(labels: readonly Label[], names: HeadingNames): Label[] {
  const roles = rolesOf(labels, names);
  const itemAt = roles.indexOf('quantity');
  if (itemAt < 0 || !roles.includes('value')) return [...labels];
  const end = labels.findIndex(({ name }, column) => column > itemAt && name !== '');
  return labels.map((label, column) =>
    column > itemAt && column < end ? { ...labels[itemAt]!, role: 'quantity' } : label,
  );
}
