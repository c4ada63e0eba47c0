import { keysightBin, rigolBin } from './binary/keysight-bin.js';
import { lecroyTrc } from './binary/lecroy-trc.js';
import { otherWfm } from './binary/other-wfm.js';
import { rigolWfm } from './binary/rigol-wfm.js';
import { sigrokSession } from './binary/sigrok-session.js';
import { tekIsf } from './binary/tek-isf.js';
import type { CaptureFormat } from './capture-format.js';
import { digilentCsv } from './csv/digilent.js';
import { keysightCsv } from './csv/keysight.js';
import { lecroyText } from './csv/lecroy.js';
import { picoscopeCsv } from './csv/picoscope.js';
import { plainCsv } from './csv/plain.js';
import { rigolDho } from './csv/rigol-dho.js';
import { rigolDs1000e } from './csv/rigol-ds1000e.js';
import { rigolStartIncrement } from './csv/rigol-start-increment.js';
import { rohdeSchwarzCsv } from './csv/rohde-schwarz.js';
import { saleaeCsv } from './csv/saleae.js';
import { siglentCsv } from './csv/siglent.js';
import { sigrokCsv } from './csv/sigrok.js';
import { tekMso } from './csv/tek-mso.js';
import { tekTds } from './csv/tek-tds.js';
import { vcd } from './vcd/vcd.js';

/** The first format that recognises a file reads it, so the more particular come first. */
export const FORMATS: readonly CaptureFormat[] = [
  sigrokSession,
  lecroyTrc,
  keysightBin,
  rigolBin,
  rigolWfm,
  otherWfm,
  tekIsf,
  vcd,
  sigrokCsv,
  digilentCsv,
  lecroyText,
  tekTds,
  siglentCsv,
  tekMso,
  keysightCsv,
  rigolStartIncrement,
  rigolDs1000e,
  rigolDho,
  rohdeSchwarzCsv,
  picoscopeCsv,
  saleaeCsv,
  plainCsv,
];
