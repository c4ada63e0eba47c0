import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { Clashes, PlaceRequest } from '../../files/lot/actions.js';
import type { FilesView, WaitingView } from '../../files/lot/files-view.js';
import { useTask } from '../shared/hooks.js';
import { useEdits } from '../shared/use-edits.js';
import { PlotDialog, SetAsideDialog } from './file-dialogs.js';
import type { FilesApi } from './files-api.js';
import { isComplete, RolePicker, SerialPicker } from './pickers.js';
import { sameForRest, type Choice } from './same-for-rest.js';

const MAX_SHOWN = 200;

/** The files whose serial or kind is not sure. Nothing that is filled in here counts until it is confirmed. */
export function WaitingFiles({ view, api }: { view: FilesView; api: FilesApi }): VNode {
  const { edits, edit } = useEdits<Record<string, Choice>>(`waiting ${api.captureAddress('')}`);
  const [clashes, setClashes] = useState<Clashes>({});
  const [aside, setAside] = useState<WaitingView[]>();
  const [plotted, setPlotted] = useState<WaitingView>();
  const { run, isBusy, error } = useTask();
  const rows = view.waiting.slice(0, MAX_SHOWN).map((file) => {
    const { id, likeness } = file;
    const choice = edits[id] ?? { serial: file.serial ?? '', role: file.role ?? '' };
    return { ...choice, id, likeness, file, clash: clashes[id] ?? (edits[id] ? undefined : file.clash) };
  });
  const ready = rows.filter((row) => isComplete(row) && !row.clash);
  const place = (chosen: typeof rows, onClash?: PlaceRequest['onClash']): void =>
    run(async () => {
      const found = await api.place(chosen.map(({ id, role, serial }) => ({ id, role, serial, onClash })));
      const ended = chosen.filter(({ id }) => !found[id]).map(({ id }) => [id, undefined] as const);
      edit(Object.fromEntries(ended));
      setClashes((before) => ({ ...without(before, chosen), ...found }));
    });
  const clashing = rows.filter(({ clash }) => clash);
  return (
    <div class="stack question" aria-busy={isBusy}>
      <div>
        <h3>{plural(view.waiting.length, '{count} file needs a place', '{count} files need a place')}</h3>
        <p class="quiet">{t('Say whose each one is, and check its kind. Until then the lot cannot be accepted.')}</p>
      </div>
      <div class="scroll">
        <table class="waiting">
          <thead>
            <tr>
              <th>{t('File')}</th>
              <th>{t('Serial')}</th>
              <th>{t('Kind')}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, n) => {
              const { id, file, clash, serial, role } = row;
              const onChoice = (choice: Choice): void => {
                edit({ [id]: choice });
                setClashes((before) => without(before, [row]));
              };
              const picker = { file, view, choice: { serial, role }, onChoice };
              const hasRest = rows.some(
                (other, at) =>
                  at > n && other.likeness === row.likeness && (other.serial === '' || other.role !== role),
              );
              return (
                <tr key={id}>
                  <th scope="row">
                    {file.names.join(' + ')}
                    <small>
                      {clash ? t('The lot has a different file of this name: {name}', { name: clash }) : file.about}
                    </small>
                    {file.problem && (
                      <details>
                        <summary>{t('Why')}</summary>
                        <small>{file.problem}</small>
                      </details>
                    )}
                  </th>
                  <td>
                    <SerialPicker {...picker} />
                  </td>
                  <td>
                    <RolePicker {...picker} />
                  </td>
                  <td>
                    <div class="buttons">
                      {clash && <ClashButtons onChoice={(onClash) => place([row], onClash)} />}
                      {!clash && hasRest && isComplete(row) && (
                        <button
                          class="small"
                          title={t('The like files below get this kind, and the next serials in the lot’s order.')}
                          onClick={() =>
                            edit(
                              sameForRest(
                                rows,
                                n,
                                view.serials,
                                view.files.filter((one) => !one.setAside && !one.isReplaced),
                              ),
                            )
                          }
                        >
                          {t('Fill the rest in order')}
                        </button>
                      )}
                      {file.isCapture && (
                        <button class="small" onClick={() => setPlotted(file)}>
                          {t('Plot')}
                        </button>
                      )}
                      <button class="small" onClick={() => setAside([file])}>
                        {t('Set aside')}
                      </button>
                    </div>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <Note status="fail">{error}</Note>
      {rows.length > clashing.length && (
        <div class="buttons confirm">
          <button class="primary" disabled={ready.length === 0} onClick={() => place(ready)}>
            {ready.length === 0
              ? t('Place the files')
              : plural(ready.length, 'Place {count} file', 'Place {count} files')}
          </button>
          {view.waiting.length > 1 && (
            <button onClick={() => setAside(view.waiting)}>{t('Set all of them aside')}</button>
          )}
          {view.waiting.length > rows.length && (
            <small>{t('The first {count} are shown.', { count: rows.length })}</small>
          )}
        </div>
      )}
      {clashing.length > 1 && (
        <div class="buttons">
          <span>{t('For all {count} files whose names are taken:', { count: clashing.length })}</span>
          <ClashButtons onChoice={(onClash) => place(clashing, onClash)} />
        </div>
      )}
      {aside && <SetAsideDialog files={aside} api={api} onClose={() => setAside(undefined)} />}
      {plotted && <PlotDialog file={plotted} api={api} onClose={() => setPlotted(undefined)} />}
    </div>
  );
}

function without(clashes: Clashes, rows: readonly { id: string }[]): Clashes {
  return Object.fromEntries(Object.entries(clashes).filter(([id]) => !rows.some((row) => row.id === id)));
}

function ClashButtons({ onChoice }: { onChoice: (onClash: PlaceRequest['onClash']) => void }): VNode {
  return (
    <>
      <button
        class="small primary"
        title={t('The earlier file is kept, and is no longer judged.')}
        onClick={() => onChoice('replace')}
      >
        {t('Replace')}
      </button>
      <button class="small" title={t('Both files are judged.')} onClick={() => onChoice('keep-both')}>
        {t('Keep both')}
      </button>
    </>
  );
}
