// Opens a bench as the station does, in a process that sees the virtual devices, and prints all that happens as lines
// of JSON. The input line "vdd amps" asks for a settled reading from now on, and "vdd amps 500" from 500 ms ago.
import { createInterface } from 'node:readline';
import { openBench } from '../../../dist/instruments/open-bench.js';
import { settledReading } from '../../../dist/instruments/settle.js';

const bench = await openBench(process.argv[2]);
console.log(JSON.stringify(bench.instruments));
const ending = new AbortController();
for await (const line of createInterface({ input: process.stdin })) {
  const [rail, quantity, agoMs = 0] = line.split(' ');
  const print = (event) => console.log(JSON.stringify({ rail, ...event }));
  const options = { notBeforeMs: performance.now() - agoMs, signal: ending.signal, onEvent: print };
  settledReading(bench[rail], quantity, options).then(print, () => undefined);
}
ending.abort();
await bench.close();
