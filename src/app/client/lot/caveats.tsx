import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Sign } from '../../components/status.js';
import { termsPage } from './addresses.js';
import { AmendButton } from './amend-button.js';
import { useLot } from './lot-context.js';
import { SerialButton } from './serials.js';

/** Values that miss their limits, and that the verdict does not count. */
export function Unjudged(): VNode | null {
  const { folder, view } = useLot();
  const { unjudged, suitesToAdd: suites } = view;
  if (unjudged.length === 0) return null;
  return (
    <section class="stack">
      <div class="title-row">
        <h2>
          <Sign status="fail" /> {t('Out of limit, and not judged')}
        </h2>
        <div class="buttons">
          {suites.length > 0 ? (
            <AmendButton amendment={{ do: 'add-suites', suites }} text={t('Judge these too')} isPrimary />
          ) : (
            <a class="button small" href={termsPage(folder)}>
              {t('Lot details')}
            </a>
          )}
        </div>
      </div>
      <p>{t("This lot's suites leave these checks out, so the verdict does not count them.")}</p>
      <dl class="by-check">
        {unjudged.map(({ id, title, count, first }) => (
          <div key={id}>
            <dt>
              {title}
              <small>{plural(count, '{count} unit', '{count} units')}</small>
            </dt>
            <dd>
              {first.map(({ serial, text }) => (
                <p>
                  <SerialButton serial={serial} /> {text}
                </p>
              ))}
              {count > first.length && <p class="quiet">{t('and {count} more', { count: count - first.length })}</p>}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function Caveats(): VNode | null {
  const { caveats } = useLot().view;
  if (caveats.length === 0) return null;
  return (
    <section class="stack">
      <h2>
        <Sign status="incomplete" /> {t('Before you rely on this verdict')}
      </h2>
      <ul class="notices">
        {caveats.map((text) => (
          <li>
            <p>{text}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
