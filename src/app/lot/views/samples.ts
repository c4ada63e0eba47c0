import { reasonText } from '../../../language/reason-text.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import type { ClassCount } from '../../../sampling/lot-sample.js';
import type { Severity } from '../../../sampling/terms.js';
import type { LotDigest } from '../judging/digest.js';

/** How far the sample of one class of defects, or one subsample, has got. */
export interface SampleView {
  title: string;
  size: number;
  settled: number;
  failed: number;
  /** The plan, in a line. */
  plan: string;
  /** Why the switching rules chose the severity. */
  why?: string;
}

function severityText(severity: Severity): string {
  return { normal: t('Normal'), tightened: t('Tightened'), reduced: t('Reduced') }[severity];
}

function classView(count: ClassCount, isOnly: boolean): SampleView {
  const { sampleSize: size, settled, failed, accept, reject, aql, severity, codedWhy } = count;
  return {
    title: isOnly ? t('Sample') : count.class === 'major' ? t('Major defects') : t('Minor defects'),
    size,
    settled,
    failed,
    plan: [severity && severityText(severity), aql && `AQL ${aql}`, `Ac ${accept} / Re ${reject}`]
      .filter(Boolean)
      .join(' · '),
    why: codedWhy && reasonText(codedWhy),
  };
}

export function sampleViews({ sampling, subsamples = [] }: LotDigest): SampleView[] {
  const classes = sampling?.classes ?? [];
  return [
    ...classes.map((count) => classView(count, classes.length === 1)),
    ...subsamples
      .filter(({ size }) => size > 0)
      .map(({ suite, size, settled, failed }) => ({
        title: t('Subsample: {suite}', { suite: titleText(suite) }),
        size,
        settled,
        failed,
        plan: 'Ac 0 / Re 1',
      })),
  ];
}
