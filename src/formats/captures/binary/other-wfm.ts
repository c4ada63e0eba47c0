import { coded } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { refusal } from '../refusal.js';

const RIGOL_MARKS = ['\xa5\xa5', '\xa1\xa5', '\x01\xff\xff\xff'];

/** Recognised only to say what to save instead: each family has its own layout, and some scale by firmware version. */
export const otherWfm: CaptureFormat = {
  name: 'WFM',
  recognise: ({ latin1 }) => RIGOL_MARKS.some((mark) => latin1.startsWith(mark)) || latin1.startsWith(':WFM#', 2),
  read({ source }) {
    const message = 'of the .wfm formats, only that of the Rigol DS1000E is read. Save it as CSV, .bin or .isf.';
    throw refusal(source, coded('wfm-not-supported', {}, message));
  },
};
