import type { Capture } from '../../../src/formats/captures/capture.js';
import { joinCaptures } from '../../../src/formats/captures/join.js';

type File = [name: string, channel: string, changes?: Partial<Capture> & { startS?: number; samples?: number }];

function join(...files: File[]): string[] {
  const captures = files.map(([name, channel, { startS = 0, samples = 4, ...changes } = {}]) => {
    const time = { kind: 'even', startS, intervalS: 3 / (samples - 1) } as const;
    const traces = channel
      .split('+')
      .map((each) => ({ name: each, unit: 'V' as const, time, values: new Float64Array(samples) }));
    return { name, capture: { format: 'scope', traces, notes: [], oneChannelPerFile: true, ...changes } };
  });
  return joinCaptures(captures).map(({ stem, capture }) => `${stem}: ${capture.traces.map(({ name }) => name).join()}`);
}

const unnamed = { unnamedChannel: true };

test.each<[string, ...File[]]>([
  ['F0001: CH1,CH2', ['ALL0001/F0001CH1.CSV', 'CH1'], ['ALL0001/F0001CH2.CSV', 'CH2']],
  ['tek0000: Ch1,Ch4', ['tek0000CH1.isf', 'Ch1'], ['tek0000CH4.isf', 'Ch4']],
  ['Trace00067: C1,C2', ['C1Trace00067.txt', 'Ampl', unnamed], ['C2Trace00067.txt', 'Ampl', unnamed]],
  ['sequence--00000: C1,C2', ['C1--sequence--00000.trc', 'C1'], ['C2--sequence--00000.trc', 'C2']],
  ['sequence: CH1,CH2', ['a\\sequence-CH1.csv', 'CH1'], ['a\\sequence-CH2.CSV', 'CH2']],
  ['sequence_1: C1,C2', ['sequence_C1_1.csv', 'C1'], ['sequence_C2_1.csv', 'C2']],
  ['sequence: vdd,led_en', ['sequence-vdd.isf', 'Ch1'], ['sequence-led_en.isf', 'Ch2']],
  ['pwm: CH1,CH2', ['pwm-ch1.csv', 'CH1'], ['pwm-ch2.csv', 'CH2']],
])('joins %s', (expected, ...files) => expect(join(...files)).toEqual([expected]));

test.each<[string, ...File[]]>([
  ['other numbers', ['F0001CH1.CSV', 'CH1'], ['F0002CH2.CSV', 'CH2']],
  ['other folders', ['a/F0001CH1.CSV', 'CH1'], ['b/F0001CH2.CSV', 'CH2']],
  ['other time spans', ['sCH1.csv', 'CH1'], ['sCH2.csv', 'CH2', { startS: 0.5 }]],
  ['other sample rates over one span', ['sCH1.csv', 'CH1'], ['sCH2.csv', 'CH2', { samples: 7 }]],
  ['other triggers', ['C1s.trc', 'C1', { triggerStamp: '1' }], ['C2s.trc', 'C2', { triggerStamp: '2' }]],
  ['other instruments', ['sCH1.csv', 'CH1', { instrument: 'A' }], ['sCH2.csv', 'CH2', { instrument: 'B' }]],
  ['one input used twice', ['sequence-vdd.isf', 'Ch1'], ['sequence-led_en.isf', 'Ch1']],
  ['words that are not signals', ['sequence-on.isf', 'Ch1'], ['sequence-off.isf', 'Ch2']],
  ['a token inside a word', ['switch1.csv', 'CH1'], ['switch2.csv', 'CH2']],
  ['a name that belies its channel', ['sCH1.csv', 'CH1'], ['sCH2.csv', 'CH3']],
  ['several channels in a file', ['sCH1.csv', 'CH1'], ['sCH2.csv', 'CH2+CH3']],
  [
    'signal names in a format that could have held both',
    ['ripple-vdd.csv', 'vdd', { oneChannelPerFile: false }],
    ['ripple-vled.csv', 'vled', { oneChannelPerFile: false }],
  ],
])('keeps apart files with %s', (_, ...files) => expect(join(...files)).toHaveLength(2));

test('joins channels that are deskewed within one trigger', () => {
  expect(join(['C1s.trc', 'C1', { triggerStamp: '1' }], ['C2s.trc', 'C2', { triggerStamp: '1', startS: 0.4 }])).toEqual(
    ['s: C1,C2'],
  );
});

test('a lone file keeps its whole stem, and takes a missing channel name from it', () => {
  expect(join(['u/C2Trace1.txt', 'Ampl', unnamed], ['u/inrush-idd.isf', 'Ch3'])).toEqual([
    'C2Trace1: C2',
    'inrush-idd: Ch3',
  ]);
});
