import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { Action } from '../../station/actions.js';
import type { StartView } from '../../station/views/station.js';
import type { LotTerms } from '../../terms/schema.js';
import { useLoaded } from '../shared/hooks.js';
import { post } from '../shared/requests.js';
import { LotForm } from '../terms/lot-form.js';
import { ask } from './ask.js';
import { awaitAnswer, type Answer } from './link.js';

function LotList({ lots, path, isSimulated }: Pick<StartView, 'lots' | 'path'> & { isSimulated: boolean }): VNode {
  const own = lots.filter(({ simulated }) => simulated === isSimulated);
  const count = lots.length - own.length;
  return (
    <>
      <div class="lots">
        {own.map(({ folder, lot, about }) => (
          <button onClick={() => ask({ about: 'resume', folder, lot })}>
            <b class="serial">{lot}</b>
            <span>{about}</span>
          </button>
        ))}
      </div>
      <p class="quiet">
        {own.length > 0 ? t('Kept in {path}.', { path }) : t('There is none yet in {path}.', { path })}
      </p>
      {count > 0 && (
        <p class="quiet">
          {isSimulated
            ? t('Real lots ({count}) are not offered in a simulation.', { count })
            : t('SIMULATED lots ({count}) can be resumed only in a simulation.', { count })}
        </p>
      )}
    </>
  );
}

async function startAndOpen(terms: LotTerms): Promise<Answer> {
  const { folder } = await post<{ folder: string }>('/api/lots', terms);
  return post('/station/act', { do: 'resume', operator: terms.operator ?? '', folder } satisfies Action);
}

export function StartScreen({ isSimulated }: { isSimulated: boolean }): VNode {
  const { value, error, reload } = useLoaded<StartView>('/station/shelf');
  const start = async (terms: LotTerms): Promise<void> => {
    const { refusal } = await awaitAnswer(startAndOpen(terms));
    if (refusal === undefined) return;
    await reload();
    // The form then keeps what was typed. The message line already says why.
    throw new Error();
  };
  return (
    <div id="start">
      <div class="stack">
        <h1>{t('Start a lot')}</h1>
        <LotForm draft="station" action={t('Start the lot')} onSubmit={start} />
      </div>
      <section class="stack" aria-labelledby="resume-title">
        <h2 id="resume-title">{t('Resume a lot')}</h2>
        <Note status="fail">{error}</Note>
        {value && <LotList lots={value.lots} path={value.path} isSimulated={isSimulated} />}
      </section>
    </div>
  );
}
