import type { TestPlan } from '../../test-plan/test-plan.js';

/**
 * What a difference means for putting B where A was. `blocks`: it cannot work. `depends`: it may, and that depends on
 * the host or on what the product needs. `unknown`: the profiles do not say. `fits`: it does no harm.
 */
export const EFFECTS = ['blocks', 'depends', 'unknown', 'fits'] as const;
export type Effect = (typeof EFFECTS)[number];

export type Change = 'tighter' | 'looser' | 'shifted' | 'gone' | 'new' | 'changed' | 'same';

export interface ProfileDifference {
  topic: 'profile' | 'panel' | 'connector' | 'pinout' | 'supply' | 'outline' | 'timing' | 'sequence' | 'limits';
  /** A quantity's id, a pin, or a fact of the panel. */
  subject: string;
  /** Of B against A. */
  change: Change;
  a?: string;
  b?: string;
  effect: Effect;
  reason: string;
}

export interface ProfilePair {
  a: TestPlan;
  b: TestPlan;
  /** Between two revisions of one model, what neither states has not changed. Between two models it is unknown. */
  isOneModel: boolean;
}
