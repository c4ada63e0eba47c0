import { uniformNoise, type Backlight, type Hum, type PhotodiodeCapture } from './photodiode.js';

export const DIMMINGS = ['none', 'steady', 'wandering'] as const;
export type Dimming = (typeof DIMMINGS)[number];

export type BenchCapture = PhotodiodeCapture & { darkeningS: number; intervalS: number };

/**
 * One edge each way, on a bench drawn at random: 2 to 100 kS/s, 8 bits with the step filling 25 % to 80 % of the screen,
 * 0.2 % to 4 % of noise, up to 10 % of mains hum on half the benches, and overdrive on a third of the panels.
 */
export function benchCapture(seed: number, dimming: Dimming): BenchCapture {
  const uniform = uniformNoise(Math.imul(seed, 0x2c1b3c6d));
  const between = (low: number, high: number): number => low * (high / low) ** uniform();
  const oneOf = <T>(...choices: T[]): T => choices[Math.floor(uniform() * choices.length)]!;

  const hum: Hum = {
    frequencyHz: oneOf(50, 60) * between(0.995, 1.005),
    amplitudes: [between(0.005, 0.1), ...[0.05, 0.03, 0.01, 0.01].map((most) => oneOf(0, between(0.002, most)))],
    phase: uniform(),
  };
  const backlight: Backlight = {
    frequencyHz: between(100, 20e3),
    duty: 0.1 + 0.85 * uniform(),
    depth: oneOf(1, between(0.1, 0.9)),
    kind: oneOf('dimming', 'dimming', 'dimming', 'dimming', 'square', 'sine'),
    phase: uniform(),
    wander: dimming === 'wandering' ? between(0.0002, 0.02) : 0,
    wanderHz: between(1, 20),
  };
  // Overdrive lasts a frame or two, so only a fast edge can overshoot.
  const overdrive = oneOf(undefined, undefined, { overshoot: between(0.05, 0.9), decayS: between(3e-3, 15e-3) });
  const leadS = between(0.04, 0.15);
  const holdS = between(0.12, 0.2);
  return {
    intervalS: 1 / oneOf(2000, 5000, 10e3, 12.5e3, 25e3, 50e3, 100e3),
    durationS: leadS + 2 * holdS,
    togglesS: [leadS, leadS + holdS],
    startsBright: oneOf(true, false),
    brighteningS: between(1e-3, overdrive ? 6e-3 : 20e-3),
    darkeningS: between(1e-3, 20e-3),
    shape: oneOf('linear', 'exponential', 'cosine', 'logistic'),
    noise: between(0.002, 0.04),
    step: 1 / (256 * between(0.25, 0.8)),
    hum: oneOf(undefined, hum),
    overdrive,
    backlight: dimming === 'none' ? undefined : backlight,
    seed,
  };
}
