import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Badge, Note } from '../../components/status.js';
import type { LotPageProps } from '../../lot/app.js';
import { FormDialog } from '../shared/form.js';
import { post } from '../shared/requests.js';
import { lotApi } from './addresses.js';
import { useLot } from './lot-context.js';
import { PendingDrops } from './pending-drops.js';

export function SealDialog({ operator, canPrintPdf, onClose }: LotPageProps & { onClose: () => void }): VNode {
  const now = useLot();
  // What is sealed is what the user saw when asking for it.
  const [{ folder, view, tag, refresh }] = useState(now);
  const { verdict, samples, run, replaces, unjudged, caveats } = view;
  const short = samples.filter(({ settled, size }) => settled < size);
  const doubts = [
    verdict === 'incomplete' && t('The verdict is incomplete. The report will neither accept nor reject the lot.'),
    unjudged.length > 0 &&
      t('Out of limit, and not counted in this verdict: {checks}.', {
        checks: unjudged.map(({ title }) => title).join(' · '),
      }),
    ...(verdict === 'accept' ? caveats : []),
    ...short.map(({ title, settled, size }) =>
      t('{title}: only {settled} of {size} units are judged.', { title, settled, size }),
    ),
    run &&
      run.verdict !== 'incomplete' &&
      replaces?.run !== run.id &&
      t('This is not marked as a correction, so the earlier run will stand beside it.'),
  ].filter(Boolean);
  const seal = async ({ by, pdf }: Record<string, string>): Promise<void> => {
    await post(lotApi(folder, 'seal'), { tag, by, pdf: pdf ? 'required' : 'none' });
    await refresh();
  };
  return (
    <FormDialog
      title={t('Seal lot {lot}', { lot: view.lot })}
      action={doubts.length + now.drops.length > 0 ? t('Seal anyway') : t('Seal')}
      onSubmit={seal}
      onClose={onClose}
    >
      <p>
        <Badge status={verdict} /> {t('The report and a copy of every file go into the archive, and never change.')}
      </p>
      <Note status="incomplete">{doubts.join('\n')}</Note>
      <PendingDrops />
      <Field label={t('Your name')}>
        <input name="by" autofocus required maxLength={100} defaultValue={operator ?? view.operator} />
      </Field>
      {canPrintPdf ? (
        <label class="tick">
          <input type="checkbox" name="pdf" defaultChecked />
          {t('Make the PDF too')}
        </label>
      ) : (
        <Note status="info">
          {t('A PDF needs Chrome, Edge or Chromium, and none was found. You can seal without it.')}
        </Note>
      )}
    </FormDialog>
  );
}
