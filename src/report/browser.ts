import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';

const SETTING = 'PANELCHECK_BROWSER';
const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const ON_MACOS = ['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
  (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
);
const ON_WINDOWS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** The path of an installed Chromium, Chrome or Edge. */
export function findBrowser(environment: NodeJS.ProcessEnv = process.env): string | undefined {
  const { PATH = '', PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles32, LOCALAPPDATA, [SETTING]: chosen } = environment;
  const under = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
  const usual = [
    ...under(PATH.split(delimiter), ON_PATH),
    ...ON_MACOS,
    ...under([PROGRAMFILES, programFiles32, LOCALAPPDATA], ON_WINDOWS),
  ];
  return (chosen ? [chosen] : usual).find((path) => existsSync(path));
}

export function requireBrowser(): string {
  const path = findBrowser();
  if (path) return path;
  const chosen = process.env[SETTING];
  const reason = chosen
    ? coded(
        'browser-path-wrong',
        { setting: SETTING, path: chosen },
        `${SETTING} is "${chosen}", and there is no such file. Set it to the path of Chromium, Chrome or Edge.`,
      )
    : coded(
        'no-browser',
        { setting: SETTING },
        `a PDF needs Chromium, Chrome or Edge, and none was found. Install one, or set ${SETTING} to its path.`,
      );
  throw new InputError(reason);
}

export async function launchBrowser(executablePath: string): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  try {
    return await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0];
    throw new InputError({
      place: { file: executablePath },
      ...coded(
        'browser-did-not-start',
        { setting: SETTING, cause },
        `the browser did not start (${cause}). Set ${SETTING} to another.`,
      ),
    });
  }
}
