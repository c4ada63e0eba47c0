import type { ItemView } from '../../../panels/review-view.js';
import type { Review } from '../use-review.js';

/** A value while it is in a form. A number that was typed is text until the server reads it. */
export type InForm<Value> = Value extends number
  ? number | string
  : Value extends (infer Entry)[]
    ? InForm<Entry>[]
    : Value extends object
      ? { [Key in keyof Value]?: InForm<Value[Key]> }
      : Value;

export interface EditorProps<Value> {
  review: Review;
  item: ItemView;
  value: InForm<Value>;
  onChange: (value: InForm<Value>) => void;
}
