/** How far the lot has got, by the rules that will give its verdict. The unit on the bench counts. */
export interface StandingView {
  /**
   * `rejected`: sealing now gives reject. `complete`: the sample and the subsamples need nothing more, which is not yet
   * an accept. `open`: anything else, such as a lot with no sampling plan and units still to come.
   */
  state: 'rejected' | 'complete' | 'open';
  /** One sentence, such as "The sample needs 6 more units." */
  headline: string;
  /** Why it is rejected, or what else it needs. */
  details: string[];
  /** Fully judged units, against the sample size or, with no plan, the lot's size. Left out if there is neither. */
  sample?: { settled: number; size: number; needed: number };
  subsamples: { suite: string; title: string; settled: number; size: number; needed: number }[];
}

/** What to ask before `finish`. */
export interface SealingQuestion {
  question: string;
  /** What is short or not proved, a sentence each. */
  concerns: string[];
}
