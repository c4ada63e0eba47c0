import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { PendingDrop } from '../../files/drops-app.js';
import type { Amendment } from '../../lot/amendments.js';
import type { JudgedLotView } from '../../lot/views/lot.js';

export type Tab = 'findings' | 'sheets' | 'files' | 'units' | 'notices';

export type Dialog =
  | { kind: 'seal' | 'correction' | 'reading-options' }
  | { kind: 'waiver'; check: string }
  | { kind: 'set-aside'; name: string }
  | { kind: 'unit'; serial: string }
  /** `target` is what the heading is read as now. */
  | { kind: 'column'; file: string; name: string; target?: string; unit?: string };

/** What every part of a judged lot's page shares. */
export interface Lot {
  folder: string;
  view: JudgedLotView;
  /** Changes with the view. */
  tag: string;
  /** Saves a change, and judges the lot again. */
  amend: (amendment: Amendment) => Promise<void>;
  /** Why the last change at one click was not saved. */
  fault?: string;
  setFault: (fault?: string) => void;
  drops: PendingDrop[];
  canPrintPdf: boolean;
  refresh: () => Promise<void>;
  open: (dialog: Dialog) => void;
  /** `check` narrows the units to those that failed it or did not prove it. */
  show: (tab: Tab, check?: string) => void;
}

export const LotContext = createContext<Lot | undefined>(undefined);

export function useLot(): Lot {
  return useContext(LotContext)!;
}
