import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CheckResult } from '../../src/judge/check-result.js';
import type { UnitVerdict } from '../../src/judge/unit-verdict.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { benchUnit, FAULTS, PANELS, type Fault, type Panel, type Setting } from './bench-model.js';

export interface Trial {
  panel: Panel;
  fault?: Fault;
  story: string;
  truth: Record<string, number>;
  verdict: UnitVerdict;
  checks: readonly CheckResult[];
}

// The intervals of one power cycle, and the rails. The adapter and the link need set-ups of their own.
const SUITE = `format: 1
title: One power cycle
include:
  - { suite: power-sequence, only: [sequence, vdd, vled, vdd_peak] }
`;

/** Judges so many good and faulty units of each panel, as lots on disk. The faults take turns. */
export function runTrials(
  setting: Setting,
  seed: number,
  good: number,
  faulty: number,
  panels: readonly Panel[] = PANELS,
): Trial[] {
  return panels.flatMap((panel) => {
    const folder = mkdtempSync(join(tmpdir(), 'panelcheck-bench-'));
    const first = 1000 * (PANELS.length * seed + PANELS.indexOf(panel));
    try {
      writeFileSync(join(folder, 'lot.yaml'), `lot: BENCH\nprofile: ${panel}\nsuites: [suite.yaml]\nsimulated: true\n`);
      writeFileSync(join(folder, 'suite.yaml'), SUITE);
      const units = Array.from({ length: good + faulty }, (_, n) => {
        const fault = n < good ? undefined : FAULTS[(n + seed + PANELS.indexOf(panel)) % FAULTS.length];
        const { csv, ...unit } = benchUnit(panel, setting, first + n, fault);
        mkdirSync(join(folder, 'units', `U${n}`), { recursive: true });
        writeFileSync(join(folder, 'units', `U${n}`, 'sequence.csv'), csv);
        return { ...unit, panel, fault };
      });
      return judgeLot(folder).units.map(({ serial, verdict, checks }) => ({
        ...units[Number(serial.slice(1))]!,
        verdict,
        checks,
      }));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}

/** A line for each good unit that failed, and each faulty one that passed. */
export function wrongVerdicts(trials: readonly Trial[]): string[] {
  return trials
    .filter(({ fault, verdict }) => verdict === (fault ? 'pass' : 'fail'))
    .map(({ verdict, story, checks }) => {
      const failed = checks.filter(({ status }) => status === 'fail').map(({ id, reason }) => `${id}: ${reason}`);
      return [verdict, story, ...failed].join(' ');
    });
}

/** A line for each interval of a good unit whose true length is outside the bounds that were claimed. */
export function wrongBounds(trials: readonly Trial[]): string[] {
  return trials.flatMap(({ fault, checks, truth, story }) =>
    checks.flatMap(({ id, interval }) => {
      const ms = truth[id];
      if (fault || ms === undefined || !interval) return [];
      const holds = (interval.low ?? -Infinity) <= ms && ms <= (interval.high ?? Infinity);
      return holds ? [] : `${id} is ${ms} ms, not ${interval.low} to ${interval.high}: ${story}`;
    }),
  );
}

/** The share of the good, or of the faulty, units that got the right verdict rather than `incomplete`. */
export function settledShare(trials: readonly Trial[], which: 'good' | 'faulty'): number {
  const own = trials.filter(({ fault }) => (fault === undefined) === (which === 'good'));
  return own.filter(({ verdict }) => verdict === (which === 'good' ? 'pass' : 'fail')).length / own.length;
}
