import { didYouMean } from '../../base/did-you-mean.js';
import { InputError, type Place } from '../../base/input-error.js';
import {
  FUNCTION_NAMES,
  type Condition,
  type ConditionNode,
  type Formula,
  type NumberNode,
  type FormulaScope,
  type FunctionName,
} from './syntax.js';

const MAX_CHARACTERS = 1000;
const QUOTED_CHARACTERS = 80;
const MAX_DEPTH = 32;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|[<>=!]=|\S/gi;

/** The others take any number of operands. */
const OPERAND_COUNTS: Partial<Record<FunctionName, 1 | 2>> = {
  abs: 1,
  sqrt: 1,
  floor: 1,
  ceil: 1,
  round: 1,
  mod: 2,
  cct: 2,
};

type Node = NumberNode | ConditionNode;

class Parser {
  readonly names = new Set<string>();
  private readonly tokens: string[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly scope: FormulaScope,
    private readonly place: Place,
  ) {
    if (text.length > MAX_CHARACTERS) this.refuse(`it is over ${MAX_CHARACTERS} characters. Split it into quantities.`);
    this.tokens = text.match(TOKEN) ?? [];
  }

  whole(): Node {
    const node = this.either();
    if (this.next !== undefined) this.refuse(`"${this.next}" is out of place. Is an operator missing before it?`);
    return node;
  }

  number(node: Node): NumberNode {
    return isCondition(node) ? this.refuse('a comparison stands where a number is needed.') : node;
  }

  condition(node: Node): ConditionNode {
    return isCondition(node) ? node : this.refuse('a number stands where a comparison such as "a > 1" is needed.');
  }

  private get next(): string | undefined {
    return this.tokens[this.position];
  }

  private take<Token extends string>(...wanted: Token[]): Token | undefined {
    const token = wanted.find((candidate) => candidate === this.next);
    if (token) this.position++;
    return token;
  }

  private either(): Node {
    if (++this.depth > MAX_DEPTH) this.refuse(`it nests over ${MAX_DEPTH} deep. Split it into quantities.`);
    let left = this.both();
    while (this.take('or')) left = { kind: 'or', left: this.condition(left), right: this.condition(this.both()) };
    this.depth--;
    return left;
  }

  private both(): Node {
    let left = this.comparison();
    while (this.take('and')) {
      left = { kind: 'and', left: this.condition(left), right: this.condition(this.comparison()) };
    }
    return left;
  }

  private comparison(): Node {
    if (this.take('not')) return { kind: 'not', operand: this.condition(this.comparison()) };
    const left = this.sum();
    const comparator = this.take('<', '<=', '>', '>=', '==', '!=');
    return comparator ? { kind: 'compare', comparator, left: this.number(left), right: this.number(this.sum()) } : left;
  }

  private sum(): Node {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.operand()));
  }

  private chain(operators: ['+', '-'] | ['*', '/'], operand: () => Node): Node {
    let left = operand();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      left = { kind: 'arithmetic', operator, left: this.number(left), right: this.number(operand()) };
    }
    return left;
  }

  private operand(): Node {
    if (this.take('-')) return { kind: 'negate', operand: this.number(this.operand()) };
    if (this.take('(')) return this.closed(this.either());
    const token = this.next ?? this.refuse('it ends where a number or a name is needed.');
    this.position++;
    if (/^\.?\d/.test(token) && Number.isFinite(Number(token))) return { kind: 'number', value: Number(token) };
    if (!/^[a-z_]/i.test(token)) this.refuse(`"${token}" stands where a number or a name is needed.`);
    return this.take('(') ? this.call(token) : this.name(token);
  }

  private call(token: string): NumberNode {
    const name =
      FUNCTION_NAMES.find((known) => known === token) ??
      this.refuse(`there is no function "${token}". Use ${FUNCTION_NAMES.join(', ')}.`);
    const operands: NumberNode[] = [];
    do {
      const members = this.scope.sets.get(this.next ?? '');
      if (members) this.position++;
      operands.push(...(members?.map((member) => this.name(member)) ?? [this.number(this.either())]));
    } while (this.take(','));
    const count = OPERAND_COUNTS[name];
    if (count && operands.length !== count) this.refuse(`${name} takes ${count === 1 ? 'one number' : 'two numbers'}.`);
    return this.closed({ kind: 'call', name, operands });
  }

  private name(name: string): NumberNode {
    if (this.scope.sets.has(name))
      this.refuse(`${name} is a set of points. Write mean(${name}), min(...) or max(...).`);
    if (!this.scope.names.has(name)) this.refuse(`unknown name "${name}".${didYouMean(name, this.scope.names)}`);
    this.names.add(name);
    return { kind: 'name', name };
  }

  private closed<Inner>(inner: Inner): Inner {
    return this.take(')') ? inner : this.refuse('a ")" is missing.');
  }

  private refuse(why: string): never {
    throw new InputError({
      place: this.place,
      message: `in the formula "${this.text.slice(0, QUOTED_CHARACTERS)}": ${why}`,
    });
  }
}

function isCondition(node: Node): node is ConditionNode {
  return node.kind === 'compare' || node.kind === 'not' || node.kind === 'and' || node.kind === 'or';
}

export function parseFormula(text: string, scope: FormulaScope, place: Place): Formula {
  const parser = new Parser(text, scope, place);
  return { text, root: parser.number(parser.whole()), names: [...parser.names] };
}

export function parseCondition(text: string, scope: FormulaScope, place: Place): Condition {
  const parser = new Parser(text, scope, place);
  return { text, root: parser.condition(parser.whole()), names: [...parser.names] };
}
