import type { SealedRun } from '../../lot/sealing/find-run.js';
import { lotPage } from '../terms/addresses.js';

export function lotApi(folder: string, path: string, query: Record<string, string> = {}): string {
  return `/api${lotPage(folder)}/${path}?${new URLSearchParams(query).toString()}`;
}

export const termsPage = (folder: string): string => `${lotPage(folder)}/terms`;
export const stationPage = (folder: string): string => `/station?lot=${encodeURIComponent(folder)}`;
export const reportPage = ({ name }: SealedRun): string => `/history/run/${name}/index.html`;
export const reportPdf = ({ name }: SealedRun): string => `/history/run/${name}/report.pdf`;
export const printedPdf = (folder: string): string => `${lotPage(folder)}/report.pdf`;

/** The review of a profile that is among the lab's own, or else the list of panels. */
export function reviewPage(profile: string): string {
  const file = /^\.\.\/profiles\/([^/]+)$/.exec(profile)?.[1];
  return file ? `/panels/own/${encodeURIComponent(file)}` : '/panels';
}
