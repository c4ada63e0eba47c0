import { groupBy } from '../../base/group-by.js';
import { countText } from '../../base/number-text.js';
import type { DraftFlag } from '../../datasheet/import/flags.js';
import { importDatasheet } from '../../datasheet/import/import-datasheet.js';
import { printError, printJson } from '../print.js';

const LABELS = { check: 'check', unread: 'not read', assumed: 'assumed' };
const FEWEST_USUAL = 5;
const NEXT =
  'Save the draft, check it against the datasheet, run "panelcheck profile lint" on it, then set "status: reviewed".';

export async function draft(file: string, { json }: { json?: true }): Promise<void> {
  const imported = await importDatasheet(file);
  if (json) printJson(imported);
  else process.stdout.write(imported.yaml);

  const { name, limits, checklist, flags } = imported;
  const main = flags.filter(({ minor }) => !minor);
  const alike = [...groupBy(main, (flag) => (flag.id ? `${flag.page ?? flag.line} ${flag.message}` : flag)).values()];
  const folded = flags.length - main.length;
  const count = (kind: DraftFlag['kind']): number => main.filter((flag) => flag.kind === kind).length;
  const seen = Object.keys(checklist).filter((id) => checklist[id] === 'seen');
  const absent = Object.keys(checklist).filter((id) => checklist[id] === 'absent');
  const lines = [
    ...alike.map((same) => flagText(file, same)),
    folded > 0 && `The draft's comments have ${countText(folded, 'smaller remark')}, unlikely to change a verdict.`,
    '',
    `${name}: ${countText(limits, 'limit')} drafted; ${count('check')} to check, ${count('assumed')} assumed.`,
    limits < FEWEST_USUAL && "That is very few. Is this a panel's whole datasheet?",
    seen.length > 0 && `Seen and not read: ${seen.join(', ')}. Give each a limit, or dismiss it in the checklist.`,
    absent.length > 0 && `Not found in the datasheet: ${absent.join(', ')}.`,
    NEXT,
  ];
  printError(
    lines
      .filter((line) => line !== false)
      .join('\n')
      .trimStart(),
  );
}

/** One line for the flags that say the same of several limits. */
function flagText(file: string, same: readonly DraftFlag[]): string {
  const { kind, id, message, line, page, quote } = same[0]!;
  const place = line ? `${file}:${line}` : page ? `${file}, page ${page}` : file;
  const subject = id ? same.map((flag) => flag.id).join(', ') : quote && `"${quote}"`;
  return `${place}  ${LABELS[kind]}: ${subject ? `${subject}: ` : ''}${message}`;
}
