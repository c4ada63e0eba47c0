import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { FilesView, FileView } from '../../files/lot/files-view.js';
import { useTask } from '../shared/hooks.js';
import { MoveDialog, SetAsideDialog } from './file-dialogs.js';
import { FileHeadings } from './file-headings.js';
import type { FilesApi } from './files-api.js';

const MAX_SHOWN = 200;
const FEWEST_SEARCHED = 12;

function stateText({ isReplaced, setAside }: FileView): string | undefined {
  if (isReplaced) return t('Replaced by a later file');
  return setAside === undefined ? undefined : t('Set aside: {reason}', { reason: setAside });
}

/** The lot's files, and whose they are. */
export function FileList({ view, api }: { view: FilesView; api: FilesApi }): VNode {
  const [search, setSearch] = useState('');
  const [moved, setMoved] = useState<FileView>();
  const [aside, setAside] = useState<FileView>();
  const { run, error } = useTask();
  const titleOf = ({ role }: FileView): string => (role && view.roleTitles[role]) ?? '';
  const found = view.files.filter((file) =>
    [file.serial, ...file.names, titleOf(file)].join(' ').toLowerCase().includes(search.trim().toLowerCase()),
  );
  const count = view.files.reduce((sum, { names }) => sum + names.length, 0);
  return (
    <details class="file-list">
      <summary>{plural(count, '{count} file in the lot', '{count} files in the lot')}</summary>
      <div class="stack">
        {view.files.length >= FEWEST_SEARCHED && (
          <input
            type="search"
            aria-label={t('Find a file or a serial')}
            placeholder={t('Find a file or a serial')}
            value={search}
            onInput={({ currentTarget }) => setSearch(currentTarget.value)}
          />
        )}
        <Note status="fail">{error}</Note>
        <div class="scroll">
          <table>
            <FileHeadings />
            <tbody>
              {found.slice(0, MAX_SHOWN).map((file) => (
                <tr key={file.id} class={stateText(file) && 'unjudged'}>
                  <th scope="row">
                    {file.names.join(' + ')}
                    <small>{stateText(file)}</small>
                  </th>
                  <td class="serial">{file.serial}</td>
                  <td>{titleOf(file)}</td>
                  <td>
                    <div class="buttons">
                      {file.roles.length > 0 && (
                        <button class="small" onClick={() => setMoved(file)}>
                          {t('Move')}
                        </button>
                      )}
                      {!stateText(file) && (
                        <button class="small" onClick={() => setAside(file)}>
                          {t('Set aside')}
                        </button>
                      )}
                      {file.canPutBack && (
                        <button class="small" onClick={() => run(() => api.putBack(file.id))}>
                          {t('Put back')}
                        </button>
                      )}
                    </div>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        {found.length > MAX_SHOWN && <small>{t('The first {count} are shown.', { count: MAX_SHOWN })}</small>}
      </div>
      {moved && <MoveDialog file={moved} view={view} api={api} onClose={() => setMoved(undefined)} />}
      {aside && <SetAsideDialog files={[aside]} api={api} onClose={() => setAside(undefined)} />}
    </details>
  );
}
