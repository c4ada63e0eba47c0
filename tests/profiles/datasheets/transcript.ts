// The tables in this folder were transcribed from the datasheets without sight of profiles/, so that each checks
// the other. When the two disagree, open the datasheet: never copy one into the other.

/** A number, or a multiple of `pled`. */
export type Amount = number | { timesPled: number };

export interface Row {
  id: string;
  section: string;
  min?: Amount;
  above?: Amount;
  typ?: Amount;
  max?: Amount;
  below?: Amount;
  tbd: boolean;
  edges?: { from: string; to: string; confidence: string };
}

export interface Transcript {
  profile: string;
  rows: Row[];
  /** Known to the suites or to other panels, and not had by this one. */
  absent: string[];
  /** Readings under which a row's plain limit is the one in force. */
  given?: Record<string, Record<string, number>>;
  /** The maximum that another part of the datasheet states. */
  secondMaximum?: Record<string, number>;
  pixels: { h: number; v: number };
  activeArea: { width: number; height: number };
  reliabilitySections: { vibration: string; shock: string; climate: string };
  connector: { type: string; mating: string; pins: string[] };
  edid: { section: string; productCodes: number[]; name: string };
}

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const numbered = (prefix: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, n) => `${prefix}${first + n}`);

function amountOf(cell: string): Amount | undefined {
  if (cell === '-' || cell === 'TBD') return undefined;
  const digits = cell.replace(/^[<>]|P$/g, '');
  return cell.endsWith('P') ? { timesPled: Number(digits) } : Number(digits);
}

/** Lines of `id min typ max section`, and for an interval `| from | to | confidence`. `>` and `<` exclude a bound. */
export function table(text: string): Row[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const [cells = '', from, to = '', confidence = ''] = line.split('|').map((part) => part.trim());
    const [id, lower, typ, upper, section] = words(cells) as [string, string, string, string, string];
    return {
      id,
      section,
      [lower.startsWith('>') ? 'above' : 'min']: amountOf(lower),
      typ: amountOf(typ),
      [upper.startsWith('<') ? 'below' : 'max']: amountOf(upper),
      tbd: [lower, typ, upper].includes('TBD'),
      edges: from === undefined ? undefined : { from, to, confidence },
    };
  });
}

export const COLOUR_MANAGEMENT = words(`
  cyan_x cyan_y yellow_x yellow_y magenta_x magenta_y img_en_high img_en_low
  dcr_duty dcr_power_l0 dcr_power_l63 dcr_en_high dcr_en_low`);
export const EDP = words('edp_vcm edp_vdiff aux_vcm aux_vdiff hpd_high clock_at_60hz');
export const LVDS = words('lvds_vth lvds_vtl lvds_vcm lvds_vid');
export const LED_TABLE = numbered('led_t', 1, 5);
