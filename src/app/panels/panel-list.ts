import { parseYaml } from '../../base/yaml/document.js';
import { NOT_FOUND } from '../../datasheet/profile/draft-marks.js';
import { isSettled, itemsOf } from '../../datasheet/review/items.js';
import { loadProfile } from '../../test-plan/profile.js';
import { ProfileSchema } from '../../test-plan/schema/profile.js';
import { shippedName } from '../../test-plan/spec-files.js';
import { messageOf } from '../error-text.js';
import { fold, type ProfileFolder } from './profile-folder.js';

export type PanelStatus =
  | { kind: 'shipped' }
  | { kind: 'reviewed'; by?: string; date?: string }
  | { kind: 'draft'; open?: number }
  | { kind: 'unreadable'; problem: string };

export interface ListedPanel {
  name: string;
  address: string;
  /** What /new-lot takes as `profile`. */
  reference: string;
  maker?: string;
  model?: string;
  /** The name that its datasheet's file had. */
  datasheet?: string;
  pixels?: { h: number; v: number };
  status: PanelStatus;
}

export interface PanelList {
  own: ListedPanel[];
  shipped: ListedPanel[];
  importing: string[];
}

export function ownAddress(file: string): string {
  return `/panels/own/${encodeURIComponent(file)}`;
}

export function shippedPanels({ specs }: ProfileFolder): ListedPanel[] {
  return specs.shipped('profile').map((short) => {
    const { name, panel } = loadProfile(shippedName('profile', short), specs).value;
    const address = `/panels/shipped/${encodeURIComponent(short)}`;
    return {
      name,
      address,
      reference: short,
      maker: panel.maker,
      model: panel.model,
      pixels: panel.pixels,
      status: { kind: 'shipped' },
    };
  });
}

export function ownPanels(folder: ProfileFolder): ListedPanel[] {
  return folder.files().map((file): ListedPanel => {
    const address = ownAddress(file);
    const reference = folder.reference(file);
    try {
      const { name, panel, status, review, extends: base } = loadProfile(reference, folder.specs).value;
      const datasheet = folder.datasheetName(file);
      const listed = {
        name,
        address,
        reference,
        datasheet,
        maker: panel.maker,
        model: panel.model,
        pixels: panel.pixels,
      };
      if (status !== 'draft') return { ...listed, status: { kind: 'reviewed', by: review?.by, date: review?.date } };
      const written = parseYaml(folder.specs.read(reference), reference, ProfileSchema).value;
      const open = base ? undefined : itemsOf(written, folder.notes(file)).filter((item) => !isSettled(item)).length;
      return { ...listed, status: { kind: 'draft', open } };
    } catch (error) {
      return { name: file, address, reference, status: { kind: 'unreadable', problem: messageOf(error) } };
    }
  });
}

/** The lab's panels and the shipped ones that are of one model, however it is spaced. */
export function panelsOfModel(folder: ProfileFolder, model: string): ListedPanel[] {
  if (model === NOT_FOUND) return [];
  return [...ownPanels(folder), ...shippedPanels(folder)].filter((one) => fold(one.model ?? '') === fold(model));
}
