import { coded, withDetails } from '../../../base/reason.js';
import { textOf, type Grid } from '../../../formats/tables/grid.js';
import { orSetAside, type SetAside } from '../../set-aside.js';
import { linesOfUnits, type SheetRemark, type SheetRow } from '../sheet.js';
import { namesOverallResult } from '../words/label-words.js';
import { isApproval, isRejectingVerdict, offersVerdicts, withoutUnticked } from '../words/verdict-words.js';

// A form's conclusion is in its title or at its foot.
const SURVEYED_ROWS = 20;
const LONGEST_QUOTE = 40;

/** Accounts for a form that rejects the whole lot, which may be for a fault that no reading shows. `units` have their own verdicts. */
export function lotRejections({ name, rows }: Grid, units: readonly SheetRow[], setAside: SetAside): SheetRemark[] {
  const ofUnits = new Set(units.map(({ comment }) => comment?.heading));
  const ownLines = linesOfUnits(units);
  const surveyed = new Set([...rows.slice(0, SURVEYED_ROWS), ...rows.slice(-SURVEYED_ROWS)]);
  return [...surveyed].flatMap(({ line, cells }): SheetRemark | [] => {
    if (ownLines.has(line)) return [];
    const texts = cells
      .flatMap((cell) => textOf(cell).split(/[:：]/))
      .map((text) => withoutUnticked(text).trim())
      .filter(Boolean);
    const verdicts = texts.filter((text) => isApproval(text) || isRejectingVerdict(text));
    const text = verdicts[0];
    const label = text && texts[texts.indexOf(text) - 1];
    const isConclusion = label && verdicts.length === 1 && namesOverallResult(label) && !offersVerdicts(text);
    if (!isConclusion || isApproval(text) || ofUnits.has(label)) return [];
    const place = { file: name, line };
    const params = { label, text: text.slice(0, LONGEST_QUOTE) };
    const said = `the form's "${label}" is "${params.text}"`;
    const reason = setAside.reasonFor(label);
    return reason === undefined
      ? {
          place,
          outcome: 'stops-accept',
          ...withDetails(
            coded('form-rejects-lot', params, `${said}. Give the readings that show why.`),
            orSetAside(label),
          ),
        }
      : {
          place,
          outcome: 'set-aside',
          ...coded('form-verdict-set-aside', { ...params, reason }, `${said}, and is set aside: ${reason}`),
        };
  });
}
