import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { BenchView } from '../../bench/view.js';
import { Note, SimulatedBadge } from '../../components/status.js';
import { useLoaded, useTask } from '../shared/hooks.js';
import { mount } from '../shared/mount.js';
import { post } from '../shared/requests.js';
import { BenchEditor } from './bench-editor.js';
import { roleTitles } from './role-card.js';
import { TrialBox } from './trial-box.js';

function SimulatedBench(): VNode {
  const titles = roleTitles();
  return (
    <>
      <Note status="info">
        {t(
          'These instruments are simulated, and have no settings. To set up real ones, start panelcheck without --simulate.',
        )}
      </Note>
      <div class="roles">
        {(['vdd', 'vled', 'light'] as const).map((role) => (
          <section class="card stack" aria-label={titles[role]}>
            <div class="title-row">
              <h2>{titles[role]}</h2>
              <SimulatedBadge />
            </div>
            <TrialBox role={role} isSimulated />
          </section>
        ))}
      </div>
    </>
  );
}

function UnreadableFile({ onChange }: { onChange: () => Promise<void> }): VNode {
  const { run, error } = useTask();
  return (
    <div class="buttons">
      <button class="primary" onClick={() => run(() => post('/api/bench/start-again').then(onChange))}>
        {t('Start again with an empty bench')}
      </button>
      <small>{t('The file that cannot be read is kept, with .old after its name.')}</small>
      <Note status="fail">{error}</Note>
    </div>
  );
}

function BenchPage(): VNode {
  const { value: view, error, reload } = useLoaded<BenchView>('/api/bench');
  return (
    <main class="page">
      <h1>{t('Bench')}</h1>
      <Note status="incomplete">
        {t(
          'No driver has been tested with a physical instrument yet. Compare your first readings with the display of the instrument.',
        )}
      </Note>
      <Note status="fail">{error ?? view?.fault}</Note>
      {view?.isSimulated && <SimulatedBench />}
      {view?.form && <BenchEditor view={view} saved={view.form} onSaved={reload} />}
      {view?.fault && !view.form && <UnreadableFile onChange={reload} />}
    </main>
  );
}

mount(BenchPage);
