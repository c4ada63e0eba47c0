/** A relative link to another page of the history, which keeps the search and changes some of it. */
export type LinkTo = (page: string, changes?: Record<string, string | undefined>) => string;

/** Where the app serves one of a sealed run's reports. `folder` is the run's name in the archive. */
export function reportAddress(folder: string, page = 'index.html'): string {
  return `/history/run/${encodeURIComponent(folder)}/${page}`;
}
