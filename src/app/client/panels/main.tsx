import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { PanelList } from '../../panels/panel-list.js';
import { useLoaded } from '../shared/hooks.js';
import { mount } from '../shared/mount.js';
import { DatasheetDrop } from './datasheet-drop.js';
import { PanelTable } from './panel-table.js';

const POLL_MS = 1000;

function PanelsPage(): VNode {
  const { value: list, error, reload } = useLoaded<PanelList>('/api/panels');
  // An import goes on though its page was reloaded.
  useEffect(() => {
    const timer = list?.importing[0] === undefined ? undefined : setTimeout(() => void reload(), POLL_MS);
    return () => clearTimeout(timer);
  }, [list]);
  return (
    <main class="page panels">
      <h1>{t('Panels')}</h1>
      <DatasheetDrop running={list?.importing[0]} />
      <Note status="fail">{error}</Note>
      {list && list.own.length > 0 && <PanelTable title={t('Your panels')} panels={list.own} />}
      {list && <PanelTable title={t('Panels that come with panelcheck')} panels={list.shipped} />}
    </main>
  );
}

mount(PanelsPage);
