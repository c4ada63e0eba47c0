import { countText } from '../../base/number-text.js';
import { importDatasheet, type DraftFlag } from '../../datasheet/import/import-datasheet.js';
import { printError, printJson } from '../print.js';

const LABELS = { check: 'check', unread: 'not read', assumed: 'assumed' };

export async function draft(file: string, { json }: { json?: true }): Promise<void> {
  const imported = await importDatasheet(file);
  if (json) printJson(imported);
  else process.stdout.write(imported.yaml);

  const { name, limits, flags } = imported;
  const count = (kind: DraftFlag['kind']): number => flags.filter((flag) => flag.kind === kind).length;
  const lines = flags.map(({ kind, id, message, line, page, quote }) => {
    const place = line ? `${file}:${line}` : page ? `${file}, page ${page}` : file;
    return `${place}  ${LABELS[kind]}: ${id ?? (quote && `"${quote}"`) ?? ''}${quote ? ': ' : ''}${message}`;
  });
  const tally = `${count('check')} to check, ${countText(count('unread'), 'row')} not read, ${count('assumed')} assumed`;
  const next =
    'Save the draft, check it against the datasheet, run "panelcheck profile lint" on it, then set "status: reviewed".';
  printError([...lines, `${name}: ${countText(limits, 'limit')} drafted; ${tally}.`, next].join('\n'));
}
