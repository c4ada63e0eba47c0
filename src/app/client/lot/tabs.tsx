import type { ComponentChildren, VNode } from 'preact';
import { t } from '../../../language/translate.js';
import type { JudgedLotView } from '../../lot/views/lot.js';
import { useLot, type Tab } from './lot-context.js';

const TABS: Tab[] = ['findings', 'sheets', 'files', 'units', 'notices'];

export function tabInAddress(): Tab | undefined {
  return TABS.find((tab) => `#${tab}` === location.hash);
}

/** Until the user chooses a tab, the page shows the one with the next thing to do. */
export function nextTab({ questions }: JudgedLotView, waitingFiles: number): Tab {
  return questions.length > 0 ? 'sheets' : waitingFiles > 0 ? 'files' : 'findings';
}

interface TabsProps {
  tab: Tab;
  waitingFiles: number;
  children: ComponentChildren;
}

export function Tabs({ tab, waitingFiles, children }: TabsProps): VNode {
  const { view, show } = useLot();
  const { pass, fail, incomplete } = view.counts;
  const labels: Record<Tab, [string, number?]> = {
    findings: [t('Findings')],
    sheets: [t('Sheets')],
    files: [t('Files'), waitingFiles],
    units: [t('Units'), pass + fail + incomplete],
    notices: [t('Notices'), view.notices.length + view.unshownNotices],
  };
  const move = ({ key }: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = TABS.at((TABS.indexOf(tab) + step) % TABS.length)!;
    show(next);
    document.getElementById(`tab-${next}`)!.focus();
  };
  return (
    <section class="card tabbed">
      <div role="tablist" onKeyDown={move}>
        {TABS.map((name) => {
          const [label, count] = labels[name];
          return (
            <button
              role="tab"
              id={`tab-${name}`}
              aria-selected={name === tab}
              tabIndex={name === tab ? 0 : -1}
              onClick={() => show(name)}
            >
              {label} {count ? <span class={name === 'files' ? 'count urgent' : 'count'}>{count}</span> : undefined}
            </button>
          );
        })}
      </div>
      <div role="tabpanel" class="stack" aria-labelledby={`tab-${tab}`}>
        {children}
      </div>
    </section>
  );
}
