import { absolute, add, compare, divide, exactly, multiply, negate, subtract, type Interval } from '../interval.js';
import type { Comparator, ConditionNode, FunctionName, NumberNode, Operator } from './syntax.js';

/** Undefined for a quantity that is not known. */
export type Lookup = (name: string) => Interval | undefined;

const OPERATORS: Record<Operator, (a: Interval, b: Interval) => Interval | undefined> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
};

function pointwise(operands: Interval[], pick: (...values: number[]) => number): Interval {
  return {
    value: pick(...operands.map(({ value }) => value)),
    low: pick(...operands.map(({ low }) => low)),
    high: pick(...operands.map(({ high }) => high)),
  };
}

const FUNCTIONS: Record<FunctionName, (operands: Interval[]) => Interval | undefined> = {
  min: (operands) => pointwise(operands, Math.min),
  max: (operands) => pointwise(operands, Math.max),
  sum: (operands) => operands.reduce(add),
  mean: (operands) => divide(operands.reduce(add), exactly(operands.length)),
  abs: (operands) => absolute(operands[0]!),
  sqrt: (operands) => (operands[0]!.low < 0 ? undefined : pointwise(operands, Math.sqrt)),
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
      const [left, right] = [evaluate(node.left, lookup), evaluate(node.right, lookup)];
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
      const [left, right] = [evaluate(node.left, lookup), evaluate(node.right, lookup)];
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
