import type { Interval } from '../../base/interval.js';

/** Robertson's isotemperature lines (1968): mired, then u and v on the Planckian locus (CIE 1960), then the slope. */
const ISOTHERMS = [
  [10, 0.18066, 0.26589, -0.25479],
  [20, 0.18133, 0.26846, -0.26876],
  [30, 0.18208, 0.27119, -0.28539],
  [40, 0.18293, 0.27407, -0.3047],
  [50, 0.18388, 0.27709, -0.32675],
  [60, 0.18494, 0.28021, -0.35156],
  [70, 0.18611, 0.28342, -0.37915],
  [80, 0.1874, 0.28668, -0.40955],
  [90, 0.1888, 0.28997, -0.44278],
  [100, 0.19032, 0.29326, -0.47888],
  [125, 0.19462, 0.30141, -0.58204],
  [150, 0.19962, 0.30921, -0.70471],
  [175, 0.20525, 0.31647, -0.84901],
  [200, 0.21142, 0.32312, -1.0182],
  [225, 0.21807, 0.32909, -1.2168],
  [250, 0.22511, 0.33439, -1.4512],
  [275, 0.23247, 0.33904, -1.7298],
  [300, 0.2401, 0.34308, -2.0637],
  [325, 0.24792, 0.34655, -2.4681],
  [350, 0.25591, 0.34951, -2.9641],
  [375, 0.264, 0.352, -3.5814],
  [400, 0.27218, 0.35407, -4.3633],
  [425, 0.28039, 0.35577, -5.3762],
  [450, 0.28863, 0.35714, -6.7262],
  [475, 0.29685, 0.35823, -8.5955],
  [500, 0.30505, 0.35907, -11.324],
] as const;

/** Further than this from the locus, in u and v, a colour has no colour temperature. */
const FURTHEST_FROM_LOCUS = 0.05;
/** What interpolating between two lines can be wrong by: 8 K at 6500 K. */
const METHOD_ERROR_MIRED = 0.2;
const MIRED_KELVIN = 1e6;

function miredOf(x: number, y: number): number | undefined {
  const divisor = 12 * y - 2 * x + 3;
  const u = (4 * x) / divisor;
  const v = (6 * y) / divisor;
  const distances = ISOTHERMS.map(([, u0, v0, slope]) => (v - v0 - slope * (u - u0)) / Math.hypot(1, slope));
  const next = distances.findIndex((distance) => distance < 0);
  if (next < 1) return undefined;
  const share = distances[next - 1]! / (distances[next - 1]! - distances[next]!);
  const between = (column: 0 | 1 | 2): number =>
    ISOTHERMS[next - 1]![column] * (1 - share) + ISOTHERMS[next]![column] * share;
  return Math.hypot(u - between(1), v - between(2)) <= FURTHEST_FROM_LOCUS ? between(0) : undefined;
}

/** The correlated colour temperature of a CIE 1931 chromaticity, in K. Undefined if it may be far from the locus. */
export function colourTemperature(x: Interval, y: Interval): Interval | undefined {
  // Lines of one temperature are straight, so the extremes are at the corners.
  const corners = [x.low, x.high].flatMap((ownX) => [y.low, y.high].map((ownY) => miredOf(ownX, ownY)));
  const mired = miredOf(x.value, y.value);
  if (mired === undefined || !corners.every((corner) => corner !== undefined)) return undefined;
  return {
    value: MIRED_KELVIN / mired,
    low: MIRED_KELVIN / (Math.max(...corners) + METHOD_ERROR_MIRED),
    high: MIRED_KELVIN / (Math.min(...corners) - METHOD_ERROR_MIRED),
  };
}
