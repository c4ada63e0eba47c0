import { coded } from '../../../base/reason.js';
import type { DumpForm } from '../dump.js';
import { dumpsUnder } from '../hex-rows.js';

export const edidDecode: DumpForm = {
  name: 'edid-decode output',
  remedy: coded('edid-save-edid-decode-again', {}, 'Save the whole output of edid-decode again.'),
  find: (lines) => dumpsUnder(/^\s*(?:edid-decode|EDID) \(hex\):\s*$/i, lines),
};
