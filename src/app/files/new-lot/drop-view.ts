import { posix } from 'node:path';
import { InputError } from '../../../base/input-error.js';
import { Refusal } from '../../../base/refusal.js';
import { serialKey } from '../../../base/serial.js';
import type { Grid } from '../../../formats/tables/grid.js';
import { nameKey } from '../../../history/names.js';
import { t } from '../../../language/translate.js';
import type { LotFile } from '../../../lot/lot-folder.js';
import { gridsOf } from '../../../lot/sheet-reading.js';
import { readSheetGrids } from '../../../lot/sheets/read-sheet.js';
import { contextFor } from '../../../run/inspect-sheet.js';
import { messageOf } from '../../error-text.js';
import { lotChoices, type LotChoices } from '../../terms/choices.js';
import type { LotTerms } from '../../terms/schema.js';
import type { Workspace } from '../../workspace.js';
import type { Drop } from '../drop/drops.js';
import { matchKind } from '../match/kind-match.js';
import { recognise, type Content } from '../match/recognise.js';
import { formFacts, topCells, type FormFacts } from './form-facts.js';
import { lotsWithForm } from './known-supplier.js';
import { commonFolder, lotNamedIn, mentioned, panelNamedIn } from './named-in.js';
import { checkStated, lotFileOf, lotNumbered, writtenIn } from './stated-lot.js';
import { suitesOfDrop } from './suites-with-data.js';

/** What a dropped lot.yaml says. Without a `problem`, nothing need be asked. */
export interface StatedLot {
  file: string;
  lot?: string;
  profile?: string;
  problem?: string;
}

/** What dropped files are, and what they tell of their lot. */
export interface DropView {
  groups: { type: Content['type']; names: string[] }[];
  serials: number;
  preset: Partial<LotTerms>;
  /** Where the lot's number, panel and supplier were found, a sentence for each. */
  sources: string[];
  suitesWithData: LotChoices['suites'];
  /** By the folder of each earlier lot that the form may start from: the suites with data that it lacks. */
  suitesToAdd: Record<string, string[]>;
  panels: LotChoices['panels'];
  stated?: StatedLot;
  /** The lot that has the number already. */
  existing?: { folder: string; lot: string };
}

const MAX_SHEETS = 8;

function statedLot(workspace: Workspace, file: LotFile): StatedLot & { simulated?: boolean } {
  const stated: ReturnType<typeof statedLot> = { file: posix.basename(file.name) };
  try {
    const { lot, profile, simulated } = writtenIn(file);
    Object.assign(stated, { lot, profile, simulated });
    checkStated(workspace, file);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Refusal)) throw error;
    stated.problem = messageOf(error);
  }
  return stated;
}

interface Clues {
  files: readonly LotFile[];
  sheets: readonly LotFile[];
  grids: Grid[][];
  serials: ReadonlySet<string>;
  /** The names that the EDIDs give. */
  edidTexts: string[];
}

/** The form's own words come first, then the names of the files, and last what the earlier lots suggest. */
function presetOf(clues: Clues, choices: LotChoices, lotsFolder: string): Pick<DropView, 'preset' | 'sources'> {
  const { files, sheets, grids, serials, edidTexts } = clues;
  const { panels, precedents } = choices;
  const cells = grids.flatMap(topCells);
  const facts: FormFacts = formFacts(cells);
  const inForm = [...cells.flat(2), ...grids.flat().map(({ worksheet }) => worksheet?.title ?? '')];
  const inNames = files.map(({ name }) => name.replace(/\.\w+$/, ''));
  const suppliers = [...new Set(precedents.flatMap(({ supplier }) => supplier ?? []))];
  const [named, otherNamed] = mentioned(suppliers, facts.supplier ? [facts.supplier] : [...inForm, ...inNames]);
  const stated = (otherNamed === undefined ? named : undefined) ?? facts.supplier;
  const ofStated = precedents.filter(({ supplier }) => nameKey(supplier) === nameKey(stated));
  const earlier = stated ? ofStated : lotsWithForm(grids, precedents, lotsFolder);

  const names = panels.map(({ name }) => name);
  const panelIn = (texts: string[]): string | undefined =>
    panels.find(({ name }) => name === panelNamedIn(names, texts))?.profile;
  const stems = names.map((name) => name.split(/[\s._-]/)[0]!);
  const found: [string | undefined, string][] = [
    [panelIn(inForm), t('The panel is named in the sheet.')],
    [panelIn(inNames), t('The panel is taken from a file’s name.')],
    [panelIn(edidTexts), t('The panel is taken from an EDID. Check that it is the one that was ordered.')],
  ];
  const last = earlier.find(({ profile }) => panels.some((panel) => panel.profile === profile));
  if (last && !facts.model)
    found.push([last.profile, t('The panel is that of lot {lot}. Check it.', { lot: last.lot })]);
  const [profile, panelSource] = found.find(([one]) => one !== undefined) ?? [];

  const isOther = (code: string): boolean => serials.has(serialKey(code)) || mentioned(stems, [code]).length > 0;
  const lot = facts.lot ?? lotNamedIn(commonFolder(files), sheets, isOther);
  const supplier = stated ?? earlier[0]?.supplier;
  const sources = [
    lot && (facts.lot ? t('The lot number is from the sheet.') : t('The lot number is taken from a file’s name.')),
    panelSource ??
      (facts.model && t('The sheet names the panel {model}, which is not in the list.', { model: facts.model })),
    supplier &&
      !stated &&
      t('The form is the one that {supplier} used in lot {lot}.', { supplier, lot: earlier[0]!.lot }),
  ];
  const { purchaseOrder, partNumber, received, tested, operator, size } = facts;
  const preset = {
    lot,
    profile,
    supplier,
    purchaseOrder,
    partNumber,
    received,
    tested,
    size: Number(size) || undefined,
  };
  return {
    preset: { ...preset, operator: choices.defaults.operator ?? operator },
    sources: sources.filter((source): source is string => Boolean(source)),
  };
}

export async function dropView(workspace: Workspace, drop: Drop): Promise<DropView> {
  const { directory } = workspace;
  const choices = lotChoices(workspace);
  const shipped = choices.panels.find(({ isOwn }) => !isOwn)!.profile;
  const { context } = contextFor(directory.path, shipped);
  const groups = await recognise(drop.files, context);
  const sheets = groups.flatMap(({ files, content }) => (content.type === 'sheet' ? files : [])).slice(0, MAX_SHEETS);
  const grids = sheets.map((sheet) => gridsOf(sheet, context));
  const rows = grids.flatMap((own, n) => readSheetGrids(own, sheets[n]!.name, context).rows);
  const serials = new Set(rows.map(({ serial }) => serialKey(serial)));
  const edidTexts = groups.flatMap(({ content }) => (content.type === 'edid' ? content.texts : []));
  const { preset, sources } = presetOf(
    { files: drop.files, sheets, grids, serials, edidTexts },
    choices,
    directory.path,
  );

  const ids = new Set(
    rows.flatMap(({ entries }) => entries.flatMap(({ quantity, cell }) => (cell.kind === 'blank' ? [] : quantity.id))),
  );
  const kinds = groups.map(({ files, stem, content }) =>
    content.type === 'capture'
      ? matchKind(files[0]!.name.split('/').slice(0, -1), stem, content.channels).value
      : content.type,
  );
  const { withData, missingFrom } = suitesOfDrop(shipped, directory.path, { ids: [...ids], kinds });

  const lotFile = lotFileOf(drop);
  const stated = lotFile && statedLot(workspace, lotFile);
  const lot = stated?.lot ?? preset.lot;
  const folder = lot && lotNumbered(workspace, lot, workspace.isSimulated || stated?.simulated === true);
  return {
    groups: groups.map(({ files, content }) => ({
      type: content.type === 'capture' && content.isPlain && content.isSlow ? 'log' : content.type,
      names: files.map(({ name }) => name),
    })),
    serials: serials.size,
    preset: { ...preset, lot },
    sources,
    suitesWithData: choices.suites.filter(({ suite }) => withData.includes(suite)),
    suitesToAdd: Object.fromEntries(
      choices.precedents.map(({ folder, terms }) => [folder, terms.suites ? missingFrom(terms.suites) : []]),
    ),
    panels: choices.panels,
    stated,
    existing: folder ? { folder, lot } : undefined,
  };
}

/** Whether a drop is a lot that can arrive with no question. */
export function isReady(workspace: Workspace, drop: Drop): boolean {
  const file = lotFileOf(drop);
  return file !== undefined && statedLot(workspace, file).problem === undefined;
}
