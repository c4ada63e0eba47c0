/** A table from limits in ms such as "0.5-10 200- - x": both, a minimum, neither, and no row. */
export function intervalTable(limits: string): string {
  const rows = limits.split(' ').flatMap((limit, n) => {
    const [min, max] = limit.split('-');
    return limit === 'x' ? [] : `T${n + 1}\t${min || '-'}\t-\t${max || '-'}\tms\n`;
  });
  return `Parameter\tMin\tTyp\tMax\tUnit\n${rows.join('')}`;
}

/** A made-up datasheet that ends in its table of intervals. */
export function sheetWith({
  limits,
  maker = 'Acme',
  area = '300 x 170',
  optical = ['Contrast ratio\t400\t500\t-\t-'],
  electrical = ['Logic supply voltage VDD\t3.0\t3.3\t3.6\tV'],
}: {
  limits: string;
  maker?: string;
  area?: string;
  optical?: string[];
  electrical?: string[];
}): string {
  const head = 'Item\tMin\tTyp\tMax\tUnit';
  return [
    `${maker}\nModel name: ZZ100\n\n1. General description`,
    ...(area ? [`Active area\t${area}\tmm`] : []),
    'Resolution\t1366 x 768',
    ...['\n2. Optical characteristics', head, ...optical],
    ...['\n3. Electrical characteristics', head, ...electrical],
    '\n6.1 Power sequence',
    intervalTable(limits),
  ].join('\n');
}
