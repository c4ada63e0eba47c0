import { stringify } from 'yaml';

/** A small profile that contradicts itself nowhere, with some sections added to or replaced. */
export function profileText({ limits = {}, panel = {}, ...rest }: Record<string, any> = {}): string {
  const sourced = (entries: object) =>
    Object.fromEntries(Object.entries(entries).flatMap(([id, one]) => (one ? [[id, { source: '1', ...one }]] : [])));
  return stringify({
    name: 'P',
    panel: {
      maker: 'M',
      model: 'P 1',
      datasheet: 'D',
      source: '1',
      interface: 'LVDS, 1 channel',
      pixels: { h: 1000, v: 500 },
      active_area: { width: 200, height: 100 },
      ...panel,
    },
    limits: sourced({
      vdd: { min: 3, typ: 3.3, max: 3.6 },
      vled: { min: 6, max: 21 },
      pixel_clock: { min: 30, typ: 36, max: 40 },
      length: { min: 219, max: 221 },
      width: { min: 119, max: 121 },
      thickness: { max: 4 },
      ...limits,
    }),
    ...rest,
    sequence: rest.sequence && sourced(rest.sequence),
  });
}
