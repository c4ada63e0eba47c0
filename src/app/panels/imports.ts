import { sha256 } from '../../archive/manifest.js';
import type { Problem } from '../../base/input-error.js';
import { workerScript } from '../../base/package.js';
import { Refusal } from '../../base/refusal.js';
import { runAside } from '../../base/threads.js';
import { parseYaml } from '../../base/yaml/document.js';
import { hasPdfHeader } from '../../datasheet/datasheet-file.js';
import type { DatasheetFile, DraftOutcome } from '../../datasheet/review/draft-for-review.js';
import { keysIn, valueAt } from '../../datasheet/review/items.js';
import { rewriteYaml } from '../../datasheet/review/rewrite-yaml.js';
import { reasonText } from '../../language/reason-text.js';
import { t } from '../../language/translate.js';
import { ProfileSchema } from '../../test-plan/schema/profile.js';
import { ownAddress } from './panel-list.js';
import type { ProfileFolder } from './profile-folder.js';

const MAX_WAITING = 4;

/** The address of the draft's review, or why the limits of a sound PDF must be typed. */
export type Imported = { review: string } | { unread: string };

function whyUnread(file: string, problem: Problem): string {
  switch (problem.code) {
    case 'pdf-is-scan':
      return t('{file} is a scan: its pages are pictures, which panelcheck cannot read.', { file });
    case 'pdf-not-english':
      return t('{file} has no English text that panelcheck can read.', { file });
    case 'pdf-has-no-limits':
      return t('No table of limits was found in {file}. Check that it is the datasheet.', { file });
    default:
      throw new Refusal(t('{file}: {problem}', { file, problem: reasonText(problem) }));
  }
}

/** The import is loaded on the server's own thread only if its worker fails. */
async function draftHere(datasheet: DatasheetFile): Promise<DraftOutcome> {
  return (await import('../../datasheet/review/draft-for-review.js')).draftForReview(datasheet);
}

/** Drafts profiles from datasheets, one at a time and off the server's thread. */
export class Imports {
  private readonly waiting = new Set<DatasheetFile>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: ProfileFolder) {}

  /** The names of the datasheets that are being read. */
  running(): string[] {
    return [...this.waiting].map(({ name }) => name);
  }

  /** A datasheet that was imported before gives the profile that it gave then. */
  add(datasheet: DatasheetFile): Promise<Imported> {
    if (datasheet.isTyped && !hasPdfHeader(datasheet.bytes)) throw new Refusal(t('That is not a PDF.'));
    if (this.waiting.size >= MAX_WAITING)
      throw new Refusal(t('Other datasheets are being read. Try again in a minute.'));
    this.waiting.add(datasheet);
    const done = this.last.then(() => this.draft(datasheet)).finally(() => this.waiting.delete(datasheet));
    this.last = done.catch(() => undefined);
    return done;
  }

  private async draft(datasheet: DatasheetFile): Promise<Imported> {
    const digest = sha256(datasheet.bytes);
    const earlier = this.folder.files().find((file) => this.datasheetOf(file) === digest);
    if (earlier) return { review: ownAddress(earlier) };
    const outcome = await runAside(workerScript('import'), draftHere, datasheet, () => {});
    if ('problems' in outcome) return { unread: whyUnread(datasheet.name, outcome.problems[0]!) };
    const name = this.folder.freeName(outcome.name);
    const file = `${name}.yaml`;
    const read = parseYaml(outcome.yaml, file, ProfileSchema).value;
    const profile = { ...read, name };
    const drafted = Object.fromEntries(keysIn(profile).map((key) => [key, valueAt(profile, key)]));
    this.folder.saveDatasheet(file, hasPdfHeader(datasheet.bytes) ? 'pdf' : 'txt', datasheet.bytes);
    const notes = { ...outcome.notes, datasheet: digest, datasheet_name: datasheet.name, drafted };
    this.folder.save(file, notes, rewriteYaml(outcome.yaml, read, profile));
    return { review: ownAddress(file) };
  }

  private datasheetOf(file: string): string | undefined {
    try {
      return this.folder.datasheet(file) && this.folder.notes(file).datasheet;
    } catch {
      // Another panel's damaged notes do not stop an import.
      return undefined;
    }
  }
}
