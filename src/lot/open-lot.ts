import { InputError } from '../base/input-error.js';
import { type InputRecord, readInput } from './inputs.js';
import { surveyLot, type LotFolder, findLotFile } from './lot-folder.js';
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

/** A lot's lot.yaml, profile and suites, with no survey of its other files. */
export interface LotSpecs extends Pick<OpenLot, 'lot' | 'locate' | 'inputs'> {
  lotFile: string;
}

export function loadSpecs(folder: string): LotSpecs {
  const lotFile = findLotFile(folder);
  const locate = onDisk(folder);
  const inputs: InputRecord[] = [];
  return { lotFile, lot: loadLot(lotFile, specFiles(locate, inputs)), locate, inputs };
}

/** Whether any of the files is different on the disk, or cannot be read. */
export function hasChanged({ locate, inputs }: LotSpecs): boolean {
  return inputs.some(({ path, bytes, sha256 }) => {
    const found: InputRecord[] = [];
    try {
      readInput(locate(path), path, bytes, found);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return found[0]?.sha256 !== sha256;
  });
}
