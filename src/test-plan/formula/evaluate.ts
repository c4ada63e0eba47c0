import {
  absolute,
  add,
  compare,
  divide,
  exactly,
  multiply,
  negate,
  subtract,
  type Interval,
} from '../../base/interval.js';
import type { Comparator, ConditionNode, FunctionName, NumberNode, Operator } from './syntax.js';

/** Undefined for a quantity that is not known. */
export type Lookup = (name: string) => Interval | undefined;

const OPERATORS: Record<Operator, (a: Interval, b: Interval) => Interval | undefined> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
};

function pointwise(pick: (a: number, b: number) => number): (a: Interval, b: Interval) => Interval {
  return (a, b) => ({ value: pick(a.value, b.value), low: pick(a.low, b.low), high: pick(a.high, b.high) });
}

const least = pointwise(Math.min);
const greatest = pointwise(Math.max);

function squareRoot({ value, low, high }: Interval): Interval | undefined {
  return low < 0 ? undefined : { value: Math.sqrt(value), low: Math.sqrt(low), high: Math.sqrt(high) };
}

const FUNCTIONS: Record<FunctionName, (operands: Interval[]) => Interval | undefined> = {
  min: (operands) => operands.reduce(least),
  max: (operands) => operands.reduce(greatest),
  sum: (operands) => operands.reduce(add),
  mean: (operands) => divide(operands.reduce(add), exactly(operands.length)),
  abs: (operands) => absolute(operands[0]!),
  sqrt: (operands) => squareRoot(operands[0]!),
};

/** Undefined where an input is not known, or the arithmetic has no answer (a division by zero). */
export function evaluate(node: NumberNode, lookup: Lookup): Interval | undefined {
  switch (node.kind) {
    case 'number':
      return exactly(node.value);
    case 'name':
      return lookup(node.name);
    case 'negate': {
      const operand = evaluate(node.operand, lookup);
      return operand && negate(operand);
    }
    case 'arithmetic': {
      const left = evaluate(node.left, lookup);
      const right = evaluate(node.right, lookup);
      const result = left && right && OPERATORS[node.operator](left, right);
      return result && Number.isFinite(result.value) ? result : undefined;
    }
    case 'call': {
      const operands = node.operands.map((operand) => evaluate(operand, lookup));
      return operands.every((operand) => operand !== undefined) ? FUNCTIONS[node.name](operands) : undefined;
    }
  }
}

/** True or false where every value in the intervals agrees; undefined where they do not. */
export function holds(left: Interval, comparator: Comparator, right: Interval): boolean | undefined {
  switch (comparator) {
    case '<':
      return compare(left.high, right.low) < 0 ? true : compare(left.low, right.high) >= 0 ? false : undefined;
    case '>':
      return holds(right, '<', left);
    case '<=':
      return not(holds(right, '<', left));
    case '>=':
      return not(holds(left, '<', right));
    case '==':
      return and(holds(left, '<=', right), holds(left, '>=', right));
    case '!=':
      return not(holds(left, '==', right));
  }
}

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

export function and(a: boolean | undefined, b: boolean | undefined): boolean | undefined {
  return a === false || b === false ? false : a && b;
}

export function decide(node: ConditionNode, lookup: Lookup): boolean | undefined {
  switch (node.kind) {
    case 'compare': {
      const left = evaluate(node.left, lookup);
      const right = evaluate(node.right, lookup);
      return left && right && holds(left, node.comparator, right);
    }
    case 'not':
      return not(decide(node.operand, lookup));
    case 'and':
      return and(decide(node.left, lookup), decide(node.right, lookup));
    case 'or':
      return not(and(not(decide(node.left, lookup)), not(decide(node.right, lookup))));
  }
}
