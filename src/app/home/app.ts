import { Hono } from 'hono';
import type { FoundRun } from '../../history/find.js';
import { t } from '../../language/translate.js';
import { messageOf } from '../error-text.js';
import { reportAddress } from '../history/addresses.js';
import { scriptedPage } from '../server/pages.js';
import type { Workspace } from '../workspace.js';
import { addExamples } from './examples.js';
import { lotFolders, type LotInProgress } from './lots-in-progress.js';
import { recentRuns } from './recent-runs.js';

export interface RecentVerdict extends Pick<
  FoundRun,
  'run' | 'lot' | 'panel' | 'supplier' | 'date' | 'verdict' | 'simulated' | 'units'
> {
  /** The address of its sealed report. */
  report: string;
  /** The lot's folder, while that is as it was sealed. */
  folder?: string;
}

export interface HomeView {
  search: string;
  lots: LotInProgress[];
  hasMoreLots: boolean;
  verdicts: RecentVerdict[];
  moreVerdicts: number;
  /** Why the archive cannot be read. */
  archiveFault?: string;
}

const MAX_RECENT = 10;
const MAX_FOUND = 50;
const LONGEST_SEARCH = 200;

async function homeView(workspace: Workspace, search: string): Promise<HomeView> {
  const { inProgress, hasMore, sealed } = await lotFolders(workspace, search);
  const view = { search, lots: inProgress, hasMoreLots: hasMore, verdicts: [], moreVerdicts: 0 };
  try {
    const runs = await recentRuns(workspace.history, search, (run) => sealed.get(run)?.isNamed === true);
    const verdicts = runs
      .slice(0, search === '' ? MAX_RECENT : MAX_FOUND)
      .map(({ run, lot, panel, supplier, date, verdict, simulated, units, folder }) => ({
        run,
        lot,
        panel,
        supplier,
        date,
        verdict,
        simulated,
        units,
        report: reportAddress(folder),
        folder: sealed.get(run)?.folder,
      }));
    return { ...view, verdicts, moreVerdicts: runs.length - verdicts.length };
  } catch (error) {
    return { ...view, archiveFault: messageOf(error) };
  }
}

export function homeApp(workspace: Workspace): Hono {
  const { isSimulated, directory } = workspace;
  return new Hono()
    .get('/home', (c) => c.html(scriptedPage(c, { name: 'home', section: 'home', title: t('Home'), isSimulated })))
    .get('/api/home', async (c) =>
      c.json(await homeView(workspace, (c.req.query('search') ?? '').trim().slice(0, LONGEST_SEARCH))),
    )
    .post('/api/examples', (c) => {
      addExamples(directory.path);
      return c.json({});
    });
}
