import { coded } from '../../../base/reason.js';
import { startsWithHeader } from '../../../measure/edid/blocks.js';
import { resemblesEdid, type Dump, type DumpForm } from '../dump.js';
import { extend, readHexRow } from '../hex-rows.js';

const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;
// An array's opening bracket, or a label such as "EDID:".
const LEAD = /^.*(?:\{|= ?\[|edid"? ?[:=])/is;
// At the very end of a file, 0x9 may be what is left of 0x92.
const CUT_BYTE = /(?:0x|\\x|\$)[0-9a-f]$/i;

export const plainHex: DumpForm = {
  name: 'hex text',
  remedy: coded('edid-paste-again', {}, 'Save or paste the whole EDID again.'),
  find(lines) {
    const dumps: Dump[] = [];
    let open: Dump | undefined;
    for (const [index, text] of contentLines(lines).entries()) {
      const row = readHexRow(text.replace(LEAD, '').replace(/[}\]]/g, ' '));
      const header = startsWithHeader(row.bytes);
      if (header || (!open && !row.fault && row.bytes.length > 0)) {
        open = { line: index + 1, bytes: row.fault ? row.bytes : [] };
        dumps.push(open);
      }
      if (open && !extend(open, row, index + 1)) open = undefined;
    }
    return dumps.filter(({ bytes }) => resemblesEdid(bytes));
  },
};

function contentLines(lines: readonly string[]): string[] {
  return lines
    .join('\n')
    .replace(CUT_BYTE, '')
    .replace(COMMENT, (comment) => comment.replace(/[^\n]+/g, ' '))
    .split('\n');
}
