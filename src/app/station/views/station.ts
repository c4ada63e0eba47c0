import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { openTestPlan } from '../../../lot/open-test-plan.js';
import { AQLS, INSPECTION_LEVELS, SEVERITIES } from '../../../sampling/terms.js';
import { USUAL_SUBSAMPLES } from '../../../test-plan/subsamples.js';
import { RAILS } from '../equipment.js';
import { ISO_CLASSES, ROUNDINGS, visualLimits, type IsoTerms } from '../lot/dot-limits.js';
import type { LotDirectory, ListedLot } from '../lot/lot-directory.js';
import { shownNotice } from '../shown-text.js';
import type { Station } from '../station.js';
import { today } from '../today.js';
import { lotView, type LotView } from './lot.js';

interface LampView {
  name: string;
  text: string;
  tone: 'pass' | 'incomplete' | 'taken' | 'open';
}

export interface StationView {
  simulated: boolean;
  warnings: string[];
  /** The bench at a glance. */
  lamps: LampView[];
  canOpenWindow: boolean;
  lot?: LotView;
}

/** What the first screen offers. */
export interface StartView {
  path: string;
  lots: ListedLot[];
  profiles: string[];
  suites: string[];
  choices: Record<'levels' | 'severities' | 'classes' | 'roundings' | 'subsamples', readonly string[]> & {
    aqls: readonly number[];
  };
}

export interface CountView {
  id: string;
  title: string;
  /** What the suite, the profile or the chosen class allows on this panel. */
  allowed?: number | string;
}

const MAX_NOTICES = 3;

export function stationView(station: Station): StationView {
  const { equipment, inspection } = station;
  return {
    simulated: equipment.simulation !== undefined,
    warnings: warningsOf(station),
    lamps: lampsOf(station),
    canOpenWindow: station.openWindow !== undefined,
    lot: inspection && lotView(inspection),
  };
}

function warningsOf({ equipment: { bench, screen, fault }, inspection, warning }: Station): string[] {
  const warnings = bench.instruments.flatMap(({ name, calibration_due: due }) =>
    due !== undefined && due.slice(0, 10) < today()
      ? t('Calibration of the {name} was due on {due}. The report will say so.', { name, due })
      : [],
  );
  if (fault) warnings.push(fault);
  if (!inspection) return warning ? [...warnings, warning] : warnings;
  const { lot, blockingNotices } = inspection.writer.state;
  const { status, name, panel } = lot.plan.profile;
  const { h, v } = panel.pixels;
  const other = screen.sizes().find((size) => size && (size.width !== h || size.height !== v));
  if (other) {
    warnings.push(
      t(
        "A pattern page is {page}, and the panel is {panel}. Put it full screen on the panel, at the panel's own resolution.",
        { page: `${other.width} × ${other.height}`, panel: `${h} × ${v}` },
      ),
    );
  }
  if (status === 'draft') warnings.push(t('The profile {name} is a draft, so it cannot accept this lot.', { name }));
  if (inspection.readFault) warnings.push(inspection.readFault);
  if (inspection.verdictWarning) warnings.push(inspection.verdictWarning);
  if (inspection.hadTornLine)
    warnings.push(
      t('The last line of the sheet was cut short, and has been set aside. Its reading is asked for again.'),
    );
  // A finished lot lists its notices under its verdict.
  const shown = inspection.finished?.notices ? [] : blockingNotices.slice(0, MAX_NOTICES);
  return [...warnings, ...shown.map(shownNotice)];
}

function lampOf(name: string, instrument: { name: string } | undefined, tone: LampView['tone']): LampView {
  return instrument ? { name, text: instrument.name, tone } : { name, text: t('typed'), tone: 'open' };
}

function lampsOf({ equipment: { bench, latest, screen, simulation } }: Station): LampView[] {
  const size = screen.sizes().find(Boolean);
  return [
    ...RAILS.map((rail): LampView => {
      const isReading = latest[rail]?.kind === 'sample';
      return lampOf(rail.toUpperCase(), bench[rail], isReading ? 'pass' : 'incomplete');
    }),
    // A light meter says nothing until it is asked.
    lampOf(t('Light'), bench.light, 'taken'),
    {
      name: t('Patterns'),
      text: size ? `${size.width} × ${size.height}` : simulation ? t('simulated panel') : t('no page open'),
      tone: size || simulation ? 'pass' : 'open',
    },
  ];
}

export function startView(directory: LotDirectory): StartView {
  return {
    path: directory.path,
    lots: directory.lots(),
    profiles: directory.choices('profile'),
    suites: directory.choices('suite'),
    choices: {
      levels: INSPECTION_LEVELS,
      severities: SEVERITIES,
      aqls: AQLS,
      classes: ISO_CLASSES,
      roundings: ROUNDINGS,
      subsamples: Object.keys(USUAL_SUBSAMPLES),
    },
  };
}

/** The visual suite's counts, which a lab may limit. */
export function countsView(directory: LotDirectory, profile: string, iso: IsoTerms | undefined): CountView[] {
  const plan = openTestPlan(profile, ['visual'], directory.path);
  const limits = visualLimits({ iso, most: {} }, plan.profile.panel);
  return Object.keys(plan.suites[0]!.value.checks ?? {}).flatMap((id) => {
    const { title, whole } = plan.quantities.get(id)!;
    const allowed = limits[id]?.max ?? plan.checks.find(({ quantity }) => quantity.id === id)?.limit.written.max;
    return whole ? { id, title: titleText(title), allowed } : [];
  });
}
