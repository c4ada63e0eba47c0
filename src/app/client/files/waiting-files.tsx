import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { Clashes, PlaceRequest } from '../../files/lot/actions.js';
import type { FilesView, WaitingView } from '../../files/lot/files-view.js';
import type { Loss } from '../../files/lot/losses.js';
import type { OnClash } from '../../files/lot/placement.js';
import { useTask } from '../shared/hooks.js';
import { useEdits } from '../shared/use-edits.js';
import { PlotDialog, ReplaceDialog, SetAsideDialog } from './file-dialogs.js';
import { FileHeadings } from './file-headings.js';
import type { FilesApi } from './files-api.js';
import { isLoss } from './loss-note.js';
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
    return { ...choice, id, likeness, file, clash: clashes[id] ?? (edits[id] || file.doubt ? undefined : file.clash) };
  });
  const [replacing, setReplacing] = useState<{ chosen: typeof rows; loss: Loss }>();
  // A sheet that names another lot is never placed along with others.
  const plain = rows.filter(({ file }) => !file.doubt);
  const ready = plain.filter((row) => isComplete(row) && !row.clash);
  const requestsOf = (chosen: typeof rows, onClash?: OnClash): PlaceRequest[] =>
    chosen.map(({ id, role, serial }) => ({ id, role, serial, onClash }));
  const send = async (chosen: typeof rows, onClash?: OnClash, reason?: string): Promise<void> => {
    const found = await api.place(requestsOf(chosen, onClash), reason);
    const ended = chosen.filter(({ id }) => !found[id]).map(({ id }) => [id, undefined] as const);
    edit(Object.fromEntries(ended));
    setClashes((before) => ({ ...without(before, chosen), ...found }));
  };
  const place = (chosen: typeof rows, onClash?: OnClash): void =>
    run(async () => {
      const loss = onClash === 'replace' && (await api.loss(requestsOf(chosen, onClash)));
      if (loss && isLoss(loss)) setReplacing({ chosen, loss });
      else await send(chosen, onClash);
    });
  const clashing = plain.filter(({ clash }) => clash);
  return (
    <div class="stack question" aria-busy={isBusy}>
      <div>
        <h3>{plural(view.waiting.length, '{count} file needs a place', '{count} files need a place')}</h3>
        <p class="quiet">{t('Say whose each one is, and check its kind. Until then the lot cannot be accepted.')}</p>
      </div>
      <div class="scroll">
        <table class="waiting">
          <FileHeadings />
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
                    <small>{clash ? clashText(clash, file) : (file.doubt ?? file.about)}</small>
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
                      {clash && <ClashButtons files={[row]} onChoice={(onClash) => place([row], onClash)} />}
                      {!clash && file.doubt && (
                        <button class="small" onClick={() => place([row])}>
                          {t('It belongs to this lot')}
                        </button>
                      )}
                      {!clash && hasRest && serial !== '' && isComplete(row) && (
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
      {plain.length > clashing.length && (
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
          <ClashButtons files={clashing} onChoice={(onClash) => place(clashing, onClash)} />
        </div>
      )}
      {aside && <SetAsideDialog files={aside} api={api} onClose={() => setAside(undefined)} />}
      {replacing && (
        <ReplaceDialog
          loss={replacing.loss}
          onReplace={(reason) => send(replacing.chosen, 'replace', reason)}
          onClose={() => setReplacing(undefined)}
        />
      )}
      {plotted && <PlotDialog file={plotted} api={api} onClose={() => setPlotted(undefined)} />}
    </div>
  );
}

function without(clashes: Clashes, rows: readonly { id: string }[]): Clashes {
  return Object.fromEntries(Object.entries(clashes).filter(([id]) => !rows.some((row) => row.id === id)));
}

function clashText(name: string, { isBesideClash }: WaitingView): string {
  return isBesideClash
    ? t('The lot has a sheet of this name, with other units: {name}', { name })
    : t('The lot has a different file of this name: {name}', { name });
}

interface ClashProps {
  files: readonly { file: WaitingView }[];
  onChoice: (onClash: OnClash) => void;
}

function ClashButtons({ files, onChoice }: ClashProps): VNode {
  const isBeside = files.some(({ file }) => file.isBesideClash);
  return (
    <>
      <button
        class={isBeside ? 'small' : 'small primary'}
        title={t('The earlier file is kept, and is no longer judged.')}
        onClick={() => onChoice('replace')}
      >
        {t('Replace')}
      </button>
      <button
        class={isBeside ? 'small primary' : 'small'}
        title={t('Both files are judged.')}
        onClick={() => onChoice('keep-both')}
      >
        {t('Keep both')}
      </button>
    </>
  );
}
