import type { Browser } from 'playwright-core';
import { requireBrowser } from '../../src/report/browser.js';

/** From environment.mjs. */
declare function importOnce(name: string): Promise<any>;

// Each new page would start four processes, three of them for an address bar that nobody sees and a page to come.
const UNUSED = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess', 'BackForwardCache'];
// The flag replaces Playwright's own, so these are repeated from there. They ask for the network, or delay a paint.
const UNWANTED = [
  'AimEnabled',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

/** The installed browser, without the parts that cost more time than the pages under test do. */
export async function startBrowser(): Promise<Browser> {
  const { chromium } = await importOnce('playwright-core');
  return chromium.launch({
    executablePath: requireBrowser(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-software-rasterizer',
      '--disable-site-isolation-trials',
      `--disable-features=${[...UNUSED, ...UNWANTED].join()}`,
    ],
  });
}
