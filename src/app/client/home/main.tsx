import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { HomeView } from '../../home/app.js';
import { NewLotDrop } from '../files/new-lot-drop.js';
import { useLoaded, useTask } from '../shared/hooks.js';
import { mount } from '../shared/mount.js';
import { post } from '../shared/requests.js';
import { LotsInProgress, RecentVerdicts } from './lists.js';

const TYPING_PAUSE_MS = 250;

/** What was typed, once typing has paused. It is kept in the address, so that a reload or Back finds it again. */
function useSearch(): { typed: string; search: string; type: (text: string) => void } {
  const [typed, type] = useState(new URLSearchParams(location.search).get('search') ?? '');
  const [search, setSearch] = useState(typed);
  useEffect(() => {
    if (typed === search) return undefined;
    const timer = setTimeout(() => {
      setSearch(typed);
      history.replaceState(null, '', typed ? `?search=${encodeURIComponent(typed)}` : location.pathname);
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, search]);
  return { typed, search, type };
}

function FirstUse({ onAdded }: { onAdded: () => Promise<void> }): VNode {
  const { run, isBusy, error } = useTask();
  return (
    <section class="card stack first-use" aria-busy={isBusy}>
      <h2>{t('New here? Try two example lots')}</h2>
      <p>
        {t(
          'One is accepted and one is rejected. Their data is simulated, and never counts in the history of real lots.',
        )}
      </p>
      <Note status="fail">{error}</Note>
      <div class="buttons">
        <button onClick={() => run(() => post('/api/examples').then(onAdded))}>{t('Add the example lots')}</button>
      </div>
    </section>
  );
}

function Home(): VNode {
  const { typed, search, type } = useSearch();
  const {
    value: view,
    error,
    isLoading,
    reload,
  } = useLoaded<HomeView>(`/api/home?search=${encodeURIComponent(search)}`);
  useEffect(() => {
    const refresh = (): void => void (document.hidden || reload());
    document.addEventListener('visibilitychange', refresh);
    return () => document.removeEventListener('visibilitychange', refresh);
  }, [reload]);
  const isFirstUse = view && !view.search && !view.archiveFault && view.lots.length + view.verdicts.length === 0;
  return (
    <main class="page">
      <h1>{t('Inspect a lot')}</h1>
      <div class="ways">
        <NewLotDrop />
        <div class="other-ways">
          <a class="card" href="/station">
            <b>{t('Measure at the station')}</b>
            <small>{t('Step by step, with instruments or by typing')}</small>
          </a>
          <a class="card" href="/new-lot">
            <b>{t('Start a lot without files')}</b>
            <small>{t('See the sample size now, and add files later')}</small>
          </a>
          <a class="card" href="/panels">
            <b>{t('Add a panel')}</b>
            <small>{t('From the PDF of its datasheet')}</small>
          </a>
        </div>
      </div>
      <Note status="fail">{error}</Note>
      {isFirstUse ? (
        <FirstUse onAdded={reload} />
      ) : (
        view && (
          <>
            <form role="search" onSubmit={(event) => event.preventDefault()}>
              <input
                type="search"
                value={typed}
                aria-label={t('Search')}
                placeholder={t('Search by lot, serial, supplier, panel or purchase order')}
                onInput={(event) => type(event.currentTarget.value)}
              />
            </form>
            <div class="lists" aria-busy={isLoading}>
              <LotsInProgress view={view} />
              <RecentVerdicts view={view} />
            </div>
          </>
        )
      )}
    </main>
  );
}

mount(Home);
