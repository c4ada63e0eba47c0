import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { ROOT } from '../support/command.js';
import { stationOn, stationWith, type Operator } from './bench.js';

// The B116XW01 V0's optical checks need 30 minutes.
const START = Date.parse('2026-01-05T09:00:00Z');
const at = (minutes: number) => jest.spyOn(Date, 'now').mockReturnValue(START + minutes * 60_000);
afterEach(() => jest.restoreAllMocks());

const rack = (operator: Operator, serial: string) => operator.act({ do: 'rack', serial });

async function twoOnRack() {
  const operator = await stationWith(['lum5_avg'], 'conditions: { ambient: 25 }');
  at(0);
  await rack(operator, '001');
  at(10);
  await rack(operator, '002');
  return operator;
}

test('each panel has its own timer, which survives a restart, and none is a unit yet', async () => {
  const { folder, station } = await twoOnRack();
  station.close();
  at(31);
  const operator = stationOn(folder);
  expect(operator.lot).toMatchObject({
    units: [],
    rack: [
      { serial: '001', isWarm: true, leftS: 0 },
      { serial: '002', isWarm: false, leftS: 9 * 60 },
    ],
    message: { text: expect.stringContaining('switched off') },
  });
  expect(operator.judged().units).toEqual([]);
});

test('at the bench the warm-up counts from the rack, and the sheet says what was not watched', async () => {
  const operator = await twoOnRack();
  at(32);
  await operator.scan('001');
  await rack(operator, '003');
  expect(operator.lot.rack!.map(({ serial }) => serial)).toEqual(['002', '003']);
  expect(operator.lot.unit).toMatchObject({ step: { kind: 'light' }, timer: { rackNote: expect.any(String) } });
  await operator.type({ [operator.step.fields[0]!.id]: 200 });
  expect(operator.sheet()).toContain('warmup,32,min,,"Station timer, from the rack (not watched');
  await operator.on('end');
  expect(operator.lot.rack).toHaveLength(2);
});

test('a panel that was unplugged to be moved starts again', async () => {
  const operator = await twoOnRack();
  at(32);
  await operator.scan('001');
  await operator.on('relit');
  expect(operator.lot.unit).toMatchObject({ step: { kind: 'warmup' }, timer: { leftS: 1800, rackNote: undefined } });
});

test('a timer from the day before does not count', async () => {
  const operator = await twoOnRack();
  at(16 * 60);
  expect(operator.lot.rack![0]).toMatchObject({ isExpired: true, isWarm: false });
  await operator.scan('001');
  expect(operator.lot).toMatchObject({ unit: { timer: { leftS: 1800 } }, message: { tone: 'incomplete' } });
});

test('a second scan leaves a timer alone, and a panel that is taken off loses it', async () => {
  const operator = await twoOnRack();
  at(32);
  await expect(rack(operator, '001')).rejects.toThrow('already on the rack');
  await operator.act({ do: 'unrack', serial: '001' });
  await expect(operator.act({ do: 'unrack', serial: '001' })).rejects.toThrow('not on the rack');
  await operator.scan('001');
  expect(operator.lot.unit!.timer!.leftS).toBe(1800);
  await expect(rack(operator, '001')).rejects.toThrow('on the bench');
});

test.each([
  ['011', '001'],
  ['001', '009'],
])("the rack's timer holds when %s is corrected to %s at the bench", async (serial, to) => {
  const operator = await twoOnRack();
  at(32);
  await operator.scan(serial);
  await operator.act({ do: 'correct', serial, to, reason: 'Typing mistake' });
  expect(operator.lot).toMatchObject({
    rack: [{ serial: '002' }],
    unit: { timer: { isWarm: true, rackNote: expect.any(String) } },
  });
});

test('a lot that times no warm-up has no rack', async () => {
  const operator = await stationWith(['weight']);
  expect(operator.lot.rack).toBeUndefined();
  await expect(rack(operator, '001')).rejects.toThrow('no rack');
});

test('format 1 of the timers is read, and a damaged file costs only the timers', async () => {
  const { folder, station } = await twoOnRack();
  station.close();
  cpSync(join(ROOT, 'tests/fixtures/station-rack-v1.json'), join(folder, '.station-rack.json'));
  const operator = stationOn(folder);
  expect(operator.lot.rack).toMatchObject([{ serial: '0017', leftS: 20 * 60 }]);
  operator.station.close();
  writeFileSync(join(folder, '.station-rack.json'), '{"format');
  expect(stationOn(folder).lot.rack).toEqual([]);
});
