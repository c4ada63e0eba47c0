import type { Trace } from '../../src/measure/trace.js';
import { gaussianNoise } from './photodiode.js';

// Under Jest each look-up of a global is slow, and these are used for every sample.
const { abs, ceil, floor, max, min } = Math;

export interface VideoMode {
  pixelClockHz: number;
  hActive: number;
  hTotal: number;
  vActive: number;
  vTotal: number;
}

/** 69.3 MHz / (1456 x 793) = 60.02 Hz. */
export const WXGA: VideoMode = { pixelClockHz: 69.3e6, hActive: 1366, hTotal: 1456, vActive: 768, vTotal: 793 };

export interface VideoCapture {
  mode?: VideoMode;
  /** Samples a second, or `changes` for a list of exact changes. */
  rate: number | 'changes';
  /** Where the capture begins and how long it lasts, in frames. A frame begins with its first active line. */
  fromFrame?: number;
  frames: number;
  /** Makes 3.3 V signals with edges of this length and noise of this many volts, instead of logic ones. */
  analog?: { edgeS: number; noiseV: number; seed?: number };
  syncActiveHigh?: boolean;
  /** Faults: what is different about a frame, and about a line. */
  frameFault?: (frame: number) => Partial<VideoMode> | undefined;
  lineFault?: (frame: number, line: number) => { dropped?: boolean; extraClocks?: number } | undefined;
}

type Signal = 'de' | 'hsync' | 'vsync';

export function frameRateOf({ pixelClockHz, hTotal, vTotal }: VideoMode): number {
  return pixelClockHz / (hTotal * vTotal);
}

export function videoSignals(capture: VideoCapture): Record<Signal, Trace> {
  const { mode = WXGA, fromFrame = 0, frames, syncActiveHigh = false } = capture;
  const toggles: Record<Signal, number[]> = { de: [], hsync: [], vsync: [] };
  let clocks = 0;
  const pulse = (signal: Signal, from: number, to: number): number =>
    toggles[signal].push((clocks + from) / mode.pixelClockHz, (clocks + to) / mode.pixelClockHz);
  for (let frame = 0; frame <= fromFrame + frames + 1; frame++) {
    const { hActive, hTotal, vActive, vTotal } = { ...mode, ...capture.frameFault?.(frame) };
    const porch = floor((hTotal - hActive) / 4);
    for (let line = 0; line < vTotal; line++) {
      const fault = capture.lineFault?.(frame, line);
      if (line < vActive && !fault?.dropped) pulse('de', 0, hActive);
      pulse('hsync', hActive + porch, hTotal - porch);
      if (line === vActive + 1) pulse('vsync', hActive + porch, hActive + porch + 3 * hTotal);
      clocks += hTotal + (fault?.extraClocks ?? 0);
    }
  }
  return {
    de: traceOf('de', toggles.de, false, capture),
    hsync: traceOf('hsync', toggles.hsync, !syncActiveHigh, capture),
    vsync: traceOf('vsync', toggles.vsync, !syncActiveHigh, capture),
  };
}

/** The clock of the same capture. DE changes on its rising edge, or `delay` of a cycle before it. */
export function pixelClock(capture: VideoCapture, delay = 0): Trace {
  const { pixelClockHz } = capture.mode ?? WXGA;
  const { startS, endS } = windowOf(capture);
  const first = floor(startS * pixelClockHz) - 2;
  const length = 2 * (ceil((endS - startS) * pixelClockHz) + 4);
  const togglesS = Float64Array.from({ length }, (_, half) => (first + delay + half / 2) / pixelClockHz);
  return traceOf('clock', togglesS, false, capture);
}

function windowOf({ mode = WXGA, fromFrame = 0, frames }: VideoCapture): { startS: number; endS: number } {
  return { startS: fromFrame / frameRateOf(mode), endS: (fromFrame + frames) / frameRateOf(mode) };
}

function traceOf(name: string, togglesS: ArrayLike<number>, restsHigh: boolean, capture: VideoCapture): Trace {
  const { rate, analog } = capture;
  const { startS, endS } = windowOf(capture);
  let passed = 0;
  const levelAt = (timeS: number): number => {
    while (passed < togglesS.length && togglesS[passed]! <= timeS) passed++;
    return (passed + (restsHigh ? 1 : 0)) % 2;
  };
  if (rate === 'changes') {
    const timesS = Float64Array.from([startS, ...Array.from(togglesS).filter((t) => t > startS && t < endS), endS]);
    return { name, unit: 'logic', time: { kind: 'changes', timesS }, values: Uint8Array.from(timesS, levelAt) };
  }

  const time = { kind: 'even', startS, intervalS: 1 / rate } as const;
  const length = floor((endS - startS) * rate);
  const values = analog ? new Float32Array(length) : new Uint8Array(length);
  const noise = gaussianNoise((analog?.seed ?? 1) + name.charCodeAt(0));
  for (let index = 0; index < length; index++) {
    const timeS = startS + index / rate;
    const level = levelAt(timeS);
    if (!analog) {
      values[index] = level;
      continue;
    }
    const nearestS = min(timeS - (togglesS[passed - 1] ?? -1), (togglesS[passed] ?? endS + 1) - timeS);
    const unfinished = max(0, 0.5 - nearestS / analog.edgeS);
    values[index] = 3.3 * abs(level - unfinished) + analog.noiseV * noise();
  }
  return { name, unit: analog ? 'V' : 'logic', time, values };
}
