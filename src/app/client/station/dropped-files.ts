import { plural, t } from '../../../language/translate.js';
import { filesApi } from '../files/files-api.js';
import { droppedFiles, type PickedFile } from '../files/picked-files.js';
import { upload } from '../files/upload.js';
import { request } from '../shared/requests.js';
import { actOnStep, awaitAnswer, change, page, place, refuse, type Answer } from './link.js';

const LARGEST_UPLOAD = 2 ** 30;

/** Adds files as the lot's page does. Any question about them is asked there. */
async function addToLot(folder: string, files: readonly PickedFile[]): Promise<Answer> {
  const { id } = await upload(files, new AbortController().signal, () => {});
  const { placed, duplicates } = await filesApi(folder, () => Promise.resolve()).sort(id);
  const waiting = files.length - placed - duplicates;
  const sentences = [
    placed > 0 && plural(placed, '{count} file was added to the lot.', '{count} files were added to the lot.'),
    duplicates > 0 &&
      plural(duplicates, '{count} file was in the lot already.', '{count} files were in the lot already.'),
    waiting > 0 && plural(waiting, '{count} file needs an answer from you.', '{count} files need an answer from you.'),
  ];
  const text = sentences.filter(Boolean).join(' ');
  change({ notice: { tone: waiting > 0 ? 'incomplete' : 'info', text, isSaved: true, aboutLot: folder } });
  return {};
}

/** The station tells by their content what the files are, and which step they belong to. Gives back the sheets. */
async function addToUnit(files: readonly PickedFile[]): Promise<PickedFile[]> {
  const at = place();
  for (const [index, { file }] of files.entries()) {
    const query = new URLSearchParams({ ...at, name: file.name, ...(index === 0 && { first: '' }) });
    if ((await awaitAnswer(request(`/station/tray?${query}`, { method: 'PUT', body: file }))).refusal) return [];
  }
  const { sheets = [] } = await actOnStep({ do: 'file' });
  return files.filter(({ file }) => sheets.includes(file.name));
}

export async function dropFiles(files: readonly PickedFile[]): Promise<void> {
  const lot = page.view?.lot;
  if (files.length === 0) return;
  if (!lot) return refuse(t('Open a lot first. To make a new lot of these files, drop them on Home.'));
  if (page.isPending) return refuse(t('The station was busy, and did not take the files. Drop them again.'));
  if (files.some(({ file }) => file.size > LARGEST_UPLOAD))
    return refuse(t('The file is over 1 GiB. Save a shorter record.'));
  const forLot = lot.unit ? await addToUnit(files) : files;
  if (forLot.length > 0) await awaitAnswer(addToLot(lot.folder, forLot));
}

export function listenToDrops(): void {
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    if (event.dataTransfer) droppedFiles(event.dataTransfer).then(dropFiles, (error: Error) => refuse(error.message));
  });
}
