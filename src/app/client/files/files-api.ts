import type { Clashes, PlaceRequest } from '../../files/lot/actions.js';
import type { Loss } from '../../files/lot/losses.js';
import type { Sorted } from '../../files/lot/sort-files.js';
import type { Connection } from '../../files/lot/wiring.js';
import { post } from '../shared/requests.js';
import { lotPage } from '../terms/addresses.js';

/** What can be done with a lot's files. */
export interface FilesApi {
  captureAddress: (id: string) => string;
  sort: (drop?: string) => Promise<Sorted>;
  /** What would leave the lot if these files were placed, and those set aside. It changes nothing. */
  loss: (files: PlaceRequest[], ids?: string[]) => Promise<Loss>;
  place: (files: PlaceRequest[], reason?: string) => Promise<Clashes>;
  setAside: (ids: string[], reason: string) => Promise<unknown>;
  putBack: (id: string) => Promise<unknown>;
  wire: (id: string, wiring: Connection[], isAlone: boolean) => Promise<unknown>;
}

export const filesAddress = (folder: string): string => `/api${lotPage(folder)}/files`;

/** `onChange` is awaited after each change, and after one that failed, since that may have moved some files. */
export function filesApi(folder: string, onChange: () => Promise<unknown>): FilesApi {
  const address = filesAddress(folder);
  const change = <Answer>(action: string, body: object): Promise<Answer> =>
    post<Answer>(`${address}/${action}`, body).finally(onChange);
  return {
    captureAddress: (id) => `${address}/capture?${new URLSearchParams({ id })}`,
    sort: (drop) => change('sort', { drop }),
    loss: (files, ids = []) => post(`${address}/loss`, { files, ids }),
    place: (files, reason) => change('place', { files, reason }),
    setAside: (ids, reason) => change('set-aside', { ids, reason }),
    putBack: (id) => change('put-back', { id }),
    wire: (id, wiring, isAlone) => change('wiring', { id, wiring, isAlone }),
  };
}
