import { expectReleasedFacts, jsonKeys, runProcess } from '../released/facts.js';
import { withBed } from '../support/hid-bed/bed.js';

test('the meter commands give the released exit codes and JSON keys', () =>
  withBed(async (bed) => {
    await bed.plug('km003c');
    await bed.plug('colorhug2');
    const facts = [];
    for (const line of ['meter list', 'meter read --driver km003c', 'meter read --driver colorhug2']) {
      const { code, json } = await runProcess([...line.split(' '), '--json'], { env: bed.env });
      facts.push(`${line} | exit ${code}`, ...jsonKeys(json).map((key) => `${line} | ${key}`));
    }
    expectReleasedFacts('json-meters', facts);
  }));
