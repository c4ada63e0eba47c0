export const FUNCTION_NAMES = [
  'min',
  'max',
  'mean',
  'sum',
  'abs',
  'sqrt',
  'floor',
  'ceil',
  'round',
  'mod',
  'cct',
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];
export type Operator = '+' | '-' | '*' | '/';
export type Comparator = '<' | '<=' | '>' | '>=' | '==' | '!=';

export type NumberNode =
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  | { kind: 'negate'; operand: NumberNode }
  | { kind: 'arithmetic'; operator: Operator; left: NumberNode; right: NumberNode }
  | { kind: 'call'; name: FunctionName; operands: NumberNode[] };

export type ConditionNode =
  | { kind: 'compare'; comparator: Comparator; left: NumberNode; right: NumberNode }
  | { kind: 'not'; operand: ConditionNode }
  | { kind: 'and' | 'or'; left: ConditionNode; right: ConditionNode };

interface Parsed<Node> {
  text: string;
  root: Node;
  /** Every quantity that it reads, once each. */
  names: readonly string[];
}

export type Formula = Parsed<NumberNode>;
export type Condition = Parsed<ConditionNode>;

/** The names that a formula may use. */
export interface FormulaScope {
  names: ReadonlySet<string>;
  /** A set's name stands for all its members among a function's operands. */
  sets: ReadonlyMap<string, readonly string[]>;
}

export function constant(value: number): Formula {
  return { text: String(value), root: { kind: 'number', value }, names: [] };
}
