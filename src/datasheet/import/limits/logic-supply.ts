import { anywhere } from '../phrase.js';
import { withDoubt, type DatasheetStatement, type StatementsRead } from './statement.js';

const OF_INTERFACE = anywhere('iovcc|iovdd|vddio|vddi|i o');

/** The supply of the panel's interface is its logic supply only where it has no other. */
export function withOneLogicSupply(statements: readonly DatasheetStatement[]): StatementsRead {
  const isOfInterface = ({ id, words }: DatasheetStatement): boolean => id === 'vdd' && OF_INTERFACE.test(words);
  const hasOther = statements.some((one) => one.id === 'vdd' && one.origin === 'table' && !isOfInterface(one));
  const others = hasOther ? statements.filter(isOfInterface) : [];
  return {
    statements: statements
      .filter((one) => !others.includes(one))
      .map((one) =>
        withDoubt(one, isOfInterface(one) && "it is the supply of the panel's interface, and no other was found"),
      ),
    leftovers: others.map(({ line }) => ({ line, reason: 'it is a second supply, which no suite checks' })),
  };
}
