// Opens a bench as the station does, in a process that sees the virtual devices. Each line of input, such as
// "vdd amps", asks for a settled reading from now on. Troubles and readings are printed as lines of JSON.
import { createInterface } from 'node:readline';
import { openBench } from '../../../dist/instruments/open-bench.js';
import { settledReading } from '../../../dist/instruments/settle.js';

const bench = await openBench(process.argv[2]);
const ending = new AbortController();
for await (const line of createInterface({ input: process.stdin })) {
  const [rail, quantity] = line.split(' ');
  const print = (event) => console.log(JSON.stringify({ rail, ...event }));
  const onEvent = (event) => event.kind === 'trouble' && print(event);
  const options = { notBeforeMs: performance.now(), signal: ending.signal, onEvent };
  settledReading(bench[rail], quantity, options).then(print, () => undefined);
}
ending.abort();
await bench.close();
