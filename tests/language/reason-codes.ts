import type { Expression, Node, ParameterDeclaration } from 'typescript';
import { sourceNodes, ts } from './source-calls.js';

const nodes = sourceNodes(/\bcoded\(/);
const calls = nodes.flatMap(({ node, where }) => (ts.isCallExpression(node) ? [{ call: node, where }] : []));

/** The constant or the parameter that a name stands for. */
function declarationOf(name: Expression) {
  for (let scope: Node | undefined = name; scope; scope = scope.parent) {
    const statements = ts.isBlock(scope) || ts.isSourceFile(scope) ? scope.statements : [];
    const declared = [
      ...(ts.isFunctionLike(scope) ? scope.parameters : []),
      ...statements.flatMap((one) => (ts.isVariableStatement(one) ? [...one.declarationList.declarations] : [])),
    ];
    const found = declared.find((one) => one.name.getText() === name.getText());
    if (found) return found;
  }
  return undefined;
}

/** The calls of the function that has this parameter. */
function callsOf({ parent }: ParameterDeclaration) {
  const name = (ts.isVariableDeclaration(parent.parent) ? parent.parent.name : parent.name)?.getText();
  const scope = ts.findAncestor(parent.parent, (node) => ts.isBlock(node) || ts.isSourceFile(node));
  return calls
    .map(({ call }) => call)
    .filter((call) => call.expression.getText() === name && ts.findAncestor(call, (node) => node === scope));
}

function keysOf(node: Expression): string[] {
  if (ts.isParenthesizedExpression(node)) return keysOf(node.expression);
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? [] : keysOf(node.body);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((one) => (ts.isSpreadAssignment(one) ? keysOf(one.expression) : one.name.getText()));
  const value = ts.isIdentifier(node) ? declarationOf(node)?.initializer : undefined;
  return value ? keysOf(value) : [];
}

/** A code is a literal, a choice of literals, or the parameter of a function in the same file that is given one. */
function codesIn(node: Expression): { code?: string; params: string[] }[] {
  if (ts.isStringLiteral(node)) return [{ code: node.text, params: [] }];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(codesIn);
  // Another reason, given again with more parameters.
  if (ts.isPropertyAccessExpression(node) && node.name.text === 'code') return [];
  const declared = ts.isIdentifier(node) ? declarationOf(node) : undefined;
  if (declared && ts.isParameter(declared)) {
    return callsOf(declared).flatMap((call) =>
      codesIn(call.arguments[declared.parent.parameters.indexOf(declared)]!).map(({ code }) => ({
        code,
        params: call.arguments.flatMap(keysOf),
      })),
    );
  }
  return declared?.initializer ? codesIn(declared.initializer) : [{ params: [] }];
}

/** Each code that the source can give, with the names of its parameters. `code` is undefined if it cannot be read. */
export const SOURCE_CODES = calls
  .filter(({ call }) => call.expression.getText() === 'coded')
  .flatMap(({ call: { arguments: given }, where }) =>
    codesIn(given[0]!).map(({ code, params }) => ({ code, where, params: [...params, ...keysOf(given[1]!)] })),
  );
