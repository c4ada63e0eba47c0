import { spectralPeaks } from '../../src/measure/response/spectrum.js';

const sum = (length: number, ...tones: [frequency: number, amplitude: number][]): Float64Array =>
  Float64Array.from({ length }, (_, n) =>
    tones.reduce((total, [frequency, amplitude]) => total + amplitude * Math.cos(2 * Math.PI * frequency * n), 5),
  );

test.each([300, 512, 1000, 4099])(
  'two tones in %d samples are found to a twentieth of a cycle, the stronger first',
  (length) => {
    const [first, second] = spectralPeaks(sum(length, [0.0731, 0.4], [0.3127, 1]), 0.01, 2);
    expect(Math.abs(first!.frequency - 0.3127) * length).toBeLessThan(0.05);
    expect(Math.abs(second!.frequency - 0.0731) * length).toBeLessThan(0.05);
  },
);

test('a tone at half the sample rate is found there', () => {
  expect(spectralPeaks(sum(500, [0.5, 1]), 0.01, 1)[0]!.frequency).toBeCloseTo(0.5, 9);
});
