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
    ['Mosaic: Logic supply current', 'mosaic'],
    ['White: Logic supply current', 'white'],
    ['Vertical stripes: Logic supply current', 'vertical-stripes'],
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

test('the step for the frame rate does not ask for the signals of the interval that needs it', async () => {
  const sequence = { t6: { min: 4, unit: 'frames', from: 'video on', to: 'led_en on', edges: 'stated' } };
  const operator = stationOn(lotOf('own.yaml', ['power-sequence'], { 'own.yaml': profileOf({}, { sequence }) }));
  await operator.scan('A');
  expect(operator.step.instruction).toContain('LED_EN');
  await operator.go('Video timing');
  expect(operator.step.instruction).not.toContain('LED_EN');
});
