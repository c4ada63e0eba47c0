import type { InputRecord } from './inputs.js';
import { surveyLot, type LotFolder } from './lot-folder.js';
import { loadLot, type Lot } from './lot.js';
import { onDisk, remembering, specFiles, type Locate, type SpecTexts } from './spec-sources.js';

/** A lot whose lot.yaml, profile and suites have been read, and nothing else yet. */
export interface OpenLot {
  folder: LotFolder;
  lot: Lot;
  locate: Locate;
  inputs: readonly InputRecord[];
  specs: SpecTexts;
}

/** `elsewhere` is for a lot whose profile and suites are not where lot.yaml says, as in an archived run. */
export function openLot(path: string, elsewhere?: Locate): OpenLot {
  const folder = surveyLot(path);
  const locate = elsewhere ?? onDisk(folder.folder);
  const inputs: InputRecord[] = [];
  const [files, specs] = remembering(specFiles(locate, inputs));
  return { folder, lot: loadLot(folder.lotFile, files), locate, inputs, specs };
}
