import { dsviewDsl } from './binary/dsview-dsl.js';
import { keysightBin, rigolBin } from './binary/keysight-bin.js';
import { lecroyTrc } from './binary/lecroy-trc.js';
import { rigolWfm } from './binary/rigol-wfm.js';
import { saleaeBin } from './binary/saleae-bin.js';
import { sigrokSession } from './binary/sigrok-session.js';
import { tekIsf } from './binary/tek-isf.js';
import { tekWfm } from './binary/tek-wfm.js';
import { yokogawaWvf } from './binary/yokogawa-wvf.js';
import type { CaptureFormat } from './capture-format.js';
import { benchVueCsv } from './csv/benchvue.js';
import { digilentCsv } from './csv/digilent.js';
import { gwInstekCsv } from './csv/gw-instek.js';
import { hantekCsv } from './csv/hantek.js';
import { keysightCsv } from './csv/keysight.js';
import { labviewLvm } from './csv/labview-lvm.js';
import { lecroyText } from './csv/lecroy.js';
import { owonCsv } from './csv/owon.js';
import { picoscopeCsv } from './csv/picoscope.js';
import { plainCsv } from './csv/plain.js';
import { rigolDho } from './csv/rigol-dho.js';
import { rigolDs1000e } from './csv/rigol-ds1000e.js';
import { rigolStartIncrement } from './csv/rigol-start-increment.js';
import { rohdeSchwarzCsv } from './csv/rohde-schwarz.js';
import { saleaeCsv } from './csv/saleae.js';
import { siglentOlderCsv } from './csv/siglent-older.js';
import { siglentCsv } from './csv/siglent.js';
import { sigrokCsv } from './csv/sigrok.js';
import { tekMso } from './csv/tek-mso.js';
import { tekTds } from './csv/tek-tds.js';
import { yokogawaCsv } from './csv/yokogawa.js';
import { vcd } from './vcd/vcd.js';

/** The first format that recognises a file reads it, so the more particular come first. */
export const FORMATS: readonly CaptureFormat[] = [
  yokogawaWvf,
  sigrokSession,
  dsviewDsl,
  saleaeBin,
  lecroyTrc,
  keysightBin,
  rigolBin,
  rigolWfm,
  tekWfm,
  tekIsf,
  vcd,
  labviewLvm,
  sigrokCsv,
  digilentCsv,
  lecroyText,
  tekTds,
  siglentOlderCsv,
  siglentCsv,
  gwInstekCsv,
  yokogawaCsv,
  owonCsv,
  hantekCsv,
  benchVueCsv,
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
