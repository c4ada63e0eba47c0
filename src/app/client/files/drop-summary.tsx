import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import type { DropView } from '../../files/new-lot/drop-view.js';
import type { SectionProps } from '../terms/section.js';

interface DropSummaryProps {
  view: DropView;
  /** The form beside it, if that was filled in from the files. */
  form?: SectionProps;
}

const MAX_NAMED = 3;

/** It is ticked while the form has just these suites, however they came to be chosen. */
function OnlyTheseSuites({ suites, terms, edit, choices }: SectionProps & { suites: string[] }): VNode {
  const isChosen = terms.suites.length === suites.length && suites.every((suite) => terms.suites.includes(suite));
  // A subsample is refused in a lot that lacks its suite.
  const kept = Object.entries(terms.subsamples ?? {}).filter(([suite]) => suites.includes(suite));
  const narrowed = { suites, subsamples: kept.length > 0 ? Object.fromEntries(kept) : undefined };
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={isChosen}
        onChange={() => edit(isChosen ? { suites: choices.defaults.suites } : narrowed)}
      />
      {t('Inspect only these suites')}
    </label>
  );
}

/** What was dropped, and what was taken from it. */
export function DropSummary({ view, form }: DropSummaryProps): VNode {
  const { groups, serials, sources, suitesWithData } = view;
  const counted: [string[], (count: number) => string][] = [
    [['sheet'], (count) => plural(count, '{count} sheet of readings', '{count} sheets of readings')],
    [['capture'], (count) => plural(count, '{count} capture', '{count} captures')],
    [['edid'], (count) => plural(count, '{count} EDID', '{count} EDIDs')],
    [['optical'], (count) => plural(count, '{count} colorimeter file', '{count} colorimeter files')],
    [['log'], (count) => plural(count, '{count} meter log', '{count} meter logs')],
    [['attachment', 'note', 'terms'], (count) => plural(count, '{count} other file', '{count} other files')],
    [
      ['unknown'],
      (count) => plural(count, '{count} file that was not recognised', '{count} files that were not recognised'),
    ],
  ];
  return (
    <aside class="card stack drop-summary" aria-labelledby="dropped">
      <h2 id="dropped">{t('What you dropped')}</h2>
      <ul class="stack">
        {counted.map(([types, text]) => {
          const names = groups
            .filter(({ type }) => types.includes(type))
            .map((group) => group.names[0]!.split('/').at(-1));
          const shown = [...new Set(names)];
          return (
            names.length > 0 && (
              <li>
                <b>{text(names.length)}</b>
                {types[0] === 'sheet' && serials > 0 && ` · ${plural(serials, '{count} unit', '{count} units')}`}
                <small>{[...shown.slice(0, MAX_NAMED), ...(shown.length > MAX_NAMED ? ['…'] : [])].join(', ')}</small>
              </li>
            )
          );
        })}
      </ul>
      {form && sources.length > 0 && (
        <ul class="sources">
          {sources.map((source) => (
            <li>{source}</li>
          ))}
        </ul>
      )}
      {form && suitesWithData.length > 0 && (
        <div class="sources stack">
          <p>
            {t('The files have data for: {suites}.', { suites: suitesWithData.map(({ title }) => title).join(', ') })}
          </p>
          <OnlyTheseSuites {...form} suites={suitesWithData.map(({ suite }) => suite)} />
        </div>
      )}
    </aside>
  );
}
