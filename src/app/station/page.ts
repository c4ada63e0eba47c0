import type { Context } from 'hono';
import { t } from '../../language/translate.js';
import { scriptedPage } from '../server/pages.js';
import type { Workspace } from '../workspace.js';

export interface StationPageProps {
  /** The name that was last typed. */
  operator: string;
  /** The lot that the address names. It is only offered: opening a page changes nothing. */
  offered?: { folder: string; lot: string };
}

export function stationPage(c: Context, { directory, settings, isSimulated }: Workspace): string {
  const folder = c.req.query('lot');
  const nameOf = (wanted: string): string => directory.lots().find((one) => one.folder === wanted)?.lot ?? wanted;
  const offered = folder ? { folder, lot: nameOf(folder) } : undefined;
  const props: StationPageProps = { operator: settings.value.operator ?? '', offered };
  return scriptedPage(
    c,
    { name: 'station', title: t('Station'), section: 'station', theme: 'dark', isSimulated },
    props,
  );
}
