// Prints figures, and states targets.
export const timeText = (seconds) => (seconds < 1 ? `${(1000 * seconds).toFixed(0)} ms` : `${seconds.toFixed(2)} s`);
export const memoryText = (mib) => (Number.isNaN(mib) ? '-' : `${mib.toFixed(0)} MiB`);
export const ratioText = (ratio) => `${ratio.toFixed(2)} x`;

export function printRows(rows) {
  const widthOf = (column) => Math.max(...rows.map((row) => row[column].length));
  for (const row of rows)
    console.log(
      `  ${row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join('  ')
        .trimEnd()}`,
    );
}

/** Each time is also given as a multiple of the first. */
export function printResults(results) {
  const [first] = Object.values(results);
  const rows = Object.entries(results).map(([name, { seconds, cpuSeconds, mib }]) => [
    ...[name, timeText(seconds), ratioText(seconds / first.seconds)],
    ...[timeText(cpuSeconds), memoryText(mib)],
  ]);
  printRows([['', 'time', 'ratio', 'CPU', 'memory'], ...rows]);
}

export const atMost = (target, value, most, text) => ({ target, found: text(value), met: value <= most });
export const atLeast = (target, value, least, text) => ({ target, found: text(value), met: value >= least });
