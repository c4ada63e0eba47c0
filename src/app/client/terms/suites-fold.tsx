import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { NumberField, Tick } from '../shared/inputs.js';
import { Fold, type SectionProps } from './section.js';

/** The numbers by name with one of them changed, or taken out. */
export function withNumber(numbers: Record<string, number>, name: string, value?: number): Record<string, number> {
  if (value !== undefined) return { ...numbers, [name]: value };
  return Object.fromEntries(Object.entries(numbers).filter(([other]) => other !== name));
}

export function SuitesFold({ terms: { suites, subsamples = {} }, edit, choices }: SectionProps): VNode {
  const titleOf = (suite: string): string => choices.suites.find((one) => one.suite === suite)?.title ?? suite;
  // The visual suite is chosen with its limits, in a fold of its own.
  const offered = new Set([
    ...choices.suites.map(({ suite }) => suite).filter((suite) => suite !== 'visual'),
    ...suites,
  ]);
  const smaller = new Set([
    ...choices.usualSubsamples,
    ...(suites.length > 1 ? suites : []),
    ...Object.keys(subsamples),
  ]);
  const sizes = Object.entries(subsamples).map(([suite, count]) =>
    count === 0
      ? t('{suite}: not inspected', { suite: titleOf(suite) })
      : plural(count, '{suite}: {count} unit', '{suite}: {count} units', { suite: titleOf(suite) }),
  );
  return (
    <Fold title={t('Suites and subsamples')} summary={[...suites.map(titleOf), ...sizes]} empty={t('None')}>
      <fieldset class="ticks">
        <legend>{t('Suites')}</legend>
        {[...offered].map((suite) => (
          <Tick
            key={suite}
            name={`suite ${suite}`}
            label={titleOf(suite)}
            value={suites.includes(suite)}
            onValue={(isOn) => edit({ suites: isOn ? [...suites, suite] : suites.filter((one) => one !== suite) })}
          />
        ))}
      </fieldset>
      <fieldset class="fields">
        <legend>
          {t('Subsamples: how many units a slow suite is measured on. 0 means that it is not inspected.')}
        </legend>
        {[...smaller].map((suite) => (
          <NumberField
            key={suite}
            name={`subsample ${suite}`}
            label={t('Units for {suite}', { suite: titleOf(suite) })}
            max={10_000}
            placeholder={t('Every unit')}
            value={subsamples[suite]}
            onValue={(count) => edit({ subsamples: withNumber(subsamples, suite, count) })}
          />
        ))}
      </fieldset>
    </Fold>
  );
}
