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
import { colourTemperature } from './colour-temperature.js';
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

/** For a function that never falls. */
function atEachEnd({ value, low, high }: Interval, map: (number: number) => number): Interval {
  return { value: map(value) + 0, low: map(low) + 0, high: map(high) + 0 };
}

/** 0.3 / 0.1 is just under 3 in binary, and its floor is still 3. */
function floor(number: number): number {
  const nearest = Math.round(number);
  return compare(number, nearest) === 0 ? nearest : Math.floor(number);
}

/** Has the sign of the divisor. Where the quotient may be either side of a whole number, it may be any remainder. */
function remainder(dividend: Interval, divisor: Interval): Interval | undefined {
  const quotient = divide(dividend, divisor);
  if (!quotient || !Number.isFinite(quotient.value)) return undefined;
  const whole = atEachEnd(quotient, floor);
  const rest = subtract(dividend, multiply(exactly(whole.value), divisor));
  if (whole.low === whole.high) return rest;
  return { value: rest.value, low: Math.min(0, divisor.low), high: Math.max(0, divisor.high) };
}

const FUNCTIONS: Record<FunctionName, (operands: Interval[]) => Interval | undefined> = {
  min: (operands) => operands.reduce(least),
  max: (operands) => operands.reduce(greatest),
  sum: (operands) => operands.reduce(add),
  mean: (operands) => divide(operands.reduce(add), exactly(operands.length)),
  abs: (operands) => absolute(operands[0]!),
  sqrt: (operands) => squareRoot(operands[0]!),
  floor: (operands) => atEachEnd(operands[0]!, floor),
  ceil: (operands) => atEachEnd(operands[0]!, (number) => -floor(-number)),
  round: (operands) => atEachEnd(operands[0]!, (number) => Math.sign(number) * floor(Math.abs(number) + 0.5)),
  mod: (operands) => remainder(operands[0]!, operands[1]!),
  cct: (operands) => colourTemperature(operands[0]!, operands[1]!),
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
