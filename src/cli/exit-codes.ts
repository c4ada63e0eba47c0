export const EXIT = { accept: 0, reject: 1, couldNotRun: 2, incomplete: 3 } as const;

/** How a command gives an exit code other than 0. */
export type SetExitCode = (code: number) => void;
