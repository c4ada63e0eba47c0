import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Sign } from '../../components/status.js';
import { useLot } from './lot-context.js';
import { Remedies } from './remedies.js';
import { Serials } from './serials.js';

const titles = (checks: readonly { title: string }[]): string => checks.map(({ title }) => title).join(' · ');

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
            {unproved.map(({ checks, text, remedies, ...units }) => (
              <div>
                <dt>
                  {checks[0]!.title}
                  <small>{plural(units.count, '{count} unit', '{count} units')}</small>
                </dt>
                <dd>
                  <p>{units.count > 1 ? `${units.serials[0]}: ${text}` : text}</p>
                  {checks.length > 1 && (
                    <p class="quiet">{t('Also open for this cause: {checks}', { checks: titles(checks.slice(1)) })}</p>
                  )}
                  <Serials {...units} check={checks[0]!.id} /> <Remedies remedies={remedies} />
                </dd>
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
                  <p>{titles(checks)}</p>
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
