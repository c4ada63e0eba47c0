import { lotOf } from '../support/lots.js';
import { profileOf } from '../support/own-profile.js';
import { stationOn } from './bench.js';

async function simulatedOn(limits: Record<string, object>) {
  const lot = lotOf('own.yaml', ['electrical'], { 'own.yaml': profileOf(limits) }, { simulated: true });
  const operator = stationOn(lot, 'simulated');
  await operator.scan('A');
  return operator;
}

test('the meter reads each current while the panel shows its pattern', async () => {
  const patterns = { white: { min: 100, max: 120 }, vertical_stripes: { min: 600, max: 700 } };
  const operator = await simulatedOn({ idd: { min: 300, max: 375, pattern: 'mosaic', patterns } });
  const shown = [];
  while (operator.lot.unit) {
    shown.push([operator.step.title, operator.screen.view.drawing!.name]);
    await operator.take();
  }
  expect(shown).toEqual([
    ['Logic supply current, on mosaic', 'mosaic'],
    ['Logic supply current, on white', 'white'],
    ['Logic supply current, on vertical stripes', 'vertical-stripes'],
  ]);
  expect(operator.judged().verdict).toBe('accept');
});

test.each(['Window XP', 'mosaic 9999x9999'])(
  'no meter reads a panel that the station cannot put "%s" on',
  async (pattern) => {
    const operator = await simulatedOn({ idd: { max: 375, pattern } });
    expect(operator.screen.view.drawing!.frames).toEqual([[]]);
    await operator.take();
    expect(operator.station.inspection!.session!.message!.text).toMatch(/which the station cannot draw/);
    await operator.type({ idd: 300 });
    expect(operator.judged().units[0]!.check.idd).toMatchObject({ status: 'pass', origin: 'typed' });
  },
);
