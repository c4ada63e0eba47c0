import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import { useTask } from '../shared/hooks.js';
import { importDatasheet } from './import-datasheet.js';

/** Takes a datasheet that is chosen, or dropped anywhere on the page. `running` names one that is being read already. */
export function DatasheetDrop({ running }: { running?: string }): VNode {
  const { run, isBusy, error } = useTask();
  const [name, setName] = useState('');
  const [isOver, setOver] = useState(false);
  const [unread, setUnread] = useState<{ file: File; why?: string }>();
  const take = ([file, ...others]: File[]): void => {
    if (!file) return;
    run(async () => {
      setName(file.name);
      setUnread(undefined);
      if (others.length > 0) throw new Error(t('Drop one datasheet at a time.'));
      setUnread({ file, why: await importDatasheet(file) });
    });
  };
  useEffect(() => {
    const drag = (event: DragEvent): void => {
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') take([...(event.dataTransfer?.files ?? [])]);
    };
    const types = ['dragover', 'dragleave', 'drop'] as const;
    types.forEach((type) => addEventListener(type, drag));
    return () => types.forEach((type) => removeEventListener(type, drag));
  }, []);
  const reading = isBusy ? name : running;
  return (
    <section class={`card datasheet-drop ${isOver ? 'over' : ''}`} aria-busy={isBusy}>
      <h2>{t('Add a panel')}</h2>
      <p role="status">
        {reading === undefined
          ? t('Drop its datasheet here. panelcheck drafts the limits, and you check each one.')
          : t('Reading {file}. This can take half a minute.', { file: reading })}
      </p>
      {reading !== undefined && <progress aria-label={t('Add a panel')} />}
      <label class="button primary" hidden={isBusy}>
        {t('Choose a datasheet')}
        <input
          class="unseen"
          type="file"
          accept=".pdf,.txt,.md"
          onChange={({ currentTarget: input }) => {
            take([...input.files!]);
            input.value = '';
          }}
        />
      </label>
      <small>{t('A PDF or a text file. From a scan, or a PDF without English, you type the limits yourself.')}</small>
      {unread?.why && (
        <>
          <Note status="incomplete">
            {unread.why} {t('You can type its limits, with the PDF beside you.')}
          </Note>
          <button onClick={() => run(() => importDatasheet(unread.file, true))}>{t('Begin an empty draft')}</button>
        </>
      )}
      <Note status="fail">{error}</Note>
    </section>
  );
}
