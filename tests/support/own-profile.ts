import { stringify } from 'yaml';
import { judge, sheetOf, type Files, type Readings } from './lots.js';

/** The text of a made-up panel's profile. Every limit and interval is given a source. */
export function profileOf(limits: Record<string, object>, more: Record<string, any> = {}): string {
  const sourced = (all: Record<string, object> = {}) =>
    Object.fromEntries(Object.entries(all).map(([id, limit]) => [id, { source: '4.1', ...limit }]));
  return stringify({
    name: 'Made up',
    panel: {
      maker: 'Example',
      model: 'Made up',
      datasheet: '1.0',
      source: '1',
      pixels: { h: 1366, v: 768 },
      active_area: { width: 310, height: 174 },
    },
    ...more,
    limits: sourced(limits),
    sequence: sourced(more.sequence),
  });
}

/** One unit judged by a profile's text, with its checks by id in `check`. */
export function unitBy(profile: string, suites: string[] | undefined, readings: Readings, files: Files = {}) {
  return judge('own.yaml', suites, { 'own.yaml': profile, 'readings.csv': sheetOf([readings]), ...files }).units[0]!;
}
