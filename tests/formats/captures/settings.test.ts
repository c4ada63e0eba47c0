import { channelsOf, read, refusalOf, timesOf } from './reading.js';

const ROWS = ['0.001,3300', '0.002,3250', '0.003,3280', '0.004,3310'];

test.each([
  ['in one comment', ['#sweep=2000000(ps),#range=50000(uV)', '']],
  ['on a line each', ['#sweep=2000000(ns)', ',#range=50000(mV)', '#size=4']],
  ['with no comment mark', ['Time base (ms/div),Volt base (mV/div)']],
  ['that end in the time of day', ['Vertical Scale,0.05', 'Time,10:42:07']],
  ['that give the unit of a heading without one', ['Vertical units: mV', 'time,vdd']],
])('settings %s are not taken for headings', (_, settings) => {
  expect(refusalOf([...settings, ...ROWS])).toMatch(
    /looks like a setting and not a column heading.*"time \(s\),vdd \(mV\)"/,
  );
});

test('a heading below the settings gives the units', () => {
  const capture = read(['#timebase=2000000(ps),#voltbase=50000(uV)', 'time (s),vdd (mV)', ...ROWS]);
  expect(timesOf(capture)).toEqual({ even: [0.001, 0.002, 0.003, 0.004] });
  expect(channelsOf(capture)).toEqual({ 'vdd V': [3.3, 3.25, 3.28, 3.31] });
});

test.each(['CH1: vdd', 'CH1 (20 mV/div)'])('%j is a heading', (heading) => {
  expect(Object.values(channelsOf(read([`time (s),${heading}`, ...ROWS])))).toEqual([[3300, 3250, 3280, 3310]]);
});
