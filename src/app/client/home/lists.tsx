import type { VNode } from 'preact';
import { plural, t } from '../../../language/translate.js';
import { Badge, Note, SimulatedBadge } from '../../components/status.js';
import type { HomeView, RecentVerdict } from '../../home/app.js';
import type { LotInProgress } from '../../home/lots-in-progress.js';
import { lotPage } from '../terms/addresses.js';

function LotName({ href, lot }: { href: string; lot: LotInProgress | RecentVerdict }): VNode {
  return (
    <div class="name">
      <a href={href}>{lot.lot}</a> {lot.simulated && <SimulatedBadge />}
      <small>
        {[lot.panel, lot.supplier].filter(Boolean).join(' · ')} {lot.date && <span class="date">· {lot.date}</span>}
      </small>
    </div>
  );
}

export function LotsInProgress({ view: { lots, hasMoreLots, search } }: { view: HomeView }): VNode {
  return (
    <section class="card stack" aria-labelledby="in-progress">
      <h2 id="in-progress">{t('Lots in progress')}</h2>
      {lots.length === 0 ? (
        <p class="quiet">{search ? t('No lot matches.') : t('No lot is waiting to be sealed.')}</p>
      ) : (
        <ul class="lots">
          {lots.map((lot) => (
            <li key={lot.folder}>
              <LotName href={lotPage(lot.folder)} lot={lot} />
              {lot.fault ? (
                <span class="badge fail" title={lot.fault}>
                  {t('Cannot be read')}
                </span>
              ) : (
                lot.wasSealed && <span class="badge incomplete">{t('Changed after sealing')}</span>
              )}
            </li>
          ))}
        </ul>
      )}
      {hasMoreLots && <p class="quiet">{t('Older lots are not listed. Search for them.')}</p>}
    </section>
  );
}

export function RecentVerdicts({ view: { verdicts, moreVerdicts, archiveFault, search } }: { view: HomeView }): VNode {
  return (
    <section class="card stack" aria-labelledby="verdicts">
      <h2 id="verdicts">{search ? t('Verdicts') : t('Recent verdicts')}</h2>
      <Note status="fail">{archiveFault}</Note>
      {verdicts.length === 0 ? (
        !archiveFault && <p class="quiet">{search ? t('No lot matches.') : t('No run has been sealed yet.')}</p>
      ) : (
        <ul class="lots">
          {verdicts.map((run) => (
            <li key={run.run}>
              <LotName href={run.folder ? lotPage(run.folder) : run.report} lot={run} />
              <div class="outcome">
                <Badge status={run.verdict} />
                <small>
                  {plural(run.units.all, '{count} unit', '{count} units')} · <a href={run.report}>{t('Report')}</a>
                </small>
              </div>
            </li>
          ))}
        </ul>
      )}
      {moreVerdicts > 0 && <a href="/history/">{t('{count} more in the history', { count: moreVerdicts })}</a>}
    </section>
  );
}
