import { createInterface } from 'node:readline';
import { didYouMean } from '../base/did-you-mean.js';
import { describePlace } from '../base/input-error.js';
import { countText } from '../base/number-text.js';
import { openLot } from '../lot/open-lot.js';
import { openQuestions, type OpenQuestion } from '../lot/open-questions.js';
import { readLot } from '../lot/read-lot.js';
import { formsFileOf } from '../lot/saved-forms.js';
import { withCellNamed } from '../lot/sheets/cell-name.js';
import type { ColumnTargets } from '../lot/sheets/columns/questions.js';
import { saveAnswers } from '../lot/write/save-answers.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { columns } from './columns.js';
import { EXIT } from './exit-codes.js';
import { printLines } from './print.js';
import { shortPath } from './short-path.js';

type Replies = AsyncIterator<string, undefined>;

const MAX_OTHERS = 10;
const NAME_SUPPLIER = 'To use these answers for later lots too, add "supplier:" to lot.yaml before you answer.';

const keyOf = ({ place, choices }: OpenQuestion): string => JSON.stringify([place.file, choices.at(-1)!.columns]);

/** Asks each open question of a lot, and saves each answer at once. Returns the exit code. */
export async function answer(path: string): Promise<number> {
  let open = openLot(path);
  let questions = openQuestions(open);
  if (questions.length > 0 && formsFileOf(open.lot.value) === undefined) printLines([NAME_SUPPLIER, '']);
  const terminal = createInterface({ input: process.stdin });
  const replies = terminal[Symbol.asyncIterator]();
  const asked = new Set<string>();
  try {
    for (let next; (next = questions.find((one) => !asked.has(keyOf(one))));) {
      asked.add(keyOf(next));
      const chosen = await ask(next, replies, open.lot.plan);
      if (!chosen) continue;
      printLines([`Saved in ${shortPath(open.locate(saveAnswers(open, next, chosen)))}`, '']);
      open = openLot(path);
      questions = openQuestions(open);
    }
  } finally {
    terminal.close();
  }
  const others =
    questions.length > 0
      ? []
      : readLot(open.lot, open.folder, []).notices.filter(({ outcome }) => outcome === 'stops-accept');
  printLines([questions.length > 0 ? `${countText(questions.length, 'question')} left open.` : 'No question is open.']);
  if (others.length > 0)
    printLines([
      '',
      'No answer can settle these:',
      ...others.slice(0, MAX_OTHERS).map(({ where, message }) => `  ${withCellNamed(where)}  ${message}`),
    ]);
  return questions.length + others.length > 0 ? EXIT.incomplete : 0;
}

/** Undefined if the question is skipped. */
async function ask(
  { place, text, name, choices }: OpenQuestion,
  replies: Replies,
  { quantities }: TestPlan,
): Promise<ColumnTargets | undefined> {
  printLines([
    withCellNamed(describePlace(place)),
    text,
    ...columns(choices.map((choice, n) => [String(n + 1), choice.text])),
  ]);
  const ways = name === undefined ? 'Type a number' : 'Type a number, or a name from "panelcheck explain"';
  for (;;) {
    process.stdout.write(`${ways}. Enter alone skips it: `);
    const { value = '' } = await replies.next();
    if (!process.stdin.isTTY) printLines([value]);
    const reply = value.normalize('NFKC').trim().toLowerCase();
    if (reply === '') return void printLines(['']);
    const chosen = /^\d+$/.test(reply) ? choices[Number(reply) - 1] : undefined;
    if (chosen) return chosen.columns;
    if (name !== undefined && (quantities.has(reply) || reply === 'ignore')) return { [name]: reply };
    printLines([
      `"${reply}" is not one of the choices.${name === undefined || /^\d+$/.test(reply) ? '' : didYouMean(reply, quantities.keys())}`,
    ]);
  }
}
