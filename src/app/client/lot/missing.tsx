import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Sign } from '../../components/status.js';
import { useLot } from './lot-context.js';
import { Remedies } from './remedies.js';
import { Serials } from './serials.js';

/** What was measured and not proved, and what was not measured, by check. */
export function Missing(): VNode {
  const { unproved, unmeasured } = useLot().view;
  return (
    <>
      {unproved.length > 0 && (
        <section class="stack">
          <h2>
            <Sign status="incomplete" /> {t('Measured, but not proved')}
          </h2>
          <dl class="by-check">
            {unproved.map(({ id, title, count, causes }) => (
              <div key={id}>
                <dt>
                  {title}
                  <small>{plural(count, '{count} unit', '{count} units')}</small>
                </dt>
                {causes.map(({ text, remedies, ...units }) => (
                  <dd>
                    <p>{text}</p>
                    <Serials {...units} check={id} /> <Remedies remedies={remedies} />
                  </dd>
                ))}
              </div>
            ))}
          </dl>
        </section>
      )}
      {unmeasured.length > 0 && (
        <section class="stack">
          <h2>
            <Sign status="incomplete" /> {t('Still to measure')}
          </h2>
          <dl class="by-check">
            {unmeasured.map(({ section, checks, ...units }) => (
              <div key={checks[0]!.id}>
                <dt>
                  {section}
                  <small>{plural(units.count, '{count} unit', '{count} units')}</small>
                </dt>
                <dd>
                  <p>{checks.map(({ title }) => title).join(' · ')}</p>
                  <Serials {...units} check={checks[0]!.id} />
                </dd>
              </div>
            ))}
          </dl>
        </section>
      )}
    </>
  );
}
