import { InputError } from '../../base/input-error.js';
import { findBrowser } from '../../report/browser.js';

export interface PatternWindow {
  closed: Promise<void>;
  /** Puts it back on the panel. A desktop moves windows off a screen that is unplugged. */
  place: () => Promise<void>;
  close: () => Promise<void>;
}

/** A point of the desktop that lies on the panel under test. */
export type DesktopPoint = readonly [number, number];

export function desktopPoint(text: string): DesktopPoint {
  const [, x, y] = /^\s*(-?\d{1,6})\s*,\s*(-?\d{1,6})\s*$/.exec(text) ?? [];
  if (y !== undefined) return [Number(x), Number(y)];
  const fix = "Give the panel's top left corner on the desktop in pixels, such as 1920,0.";
  throw new InputError({ message: `--panel-at is "${text}". ${fix}` });
}

/** Opens the pattern page full screen, unscaled and with no colour management, on the screen that holds a point. */
export async function openPatternWindow(url: string, [x, y]: DesktopPoint): Promise<PatternWindow> {
  const executablePath = findBrowser();
  const byHand = 'Or leave out --panel-at, and open the pattern page in any browser.';
  if (!executablePath) {
    const fix = 'Install one, or set PANELCHECK_BROWSER to its path.';
    throw new InputError({ message: `the pattern window needs Chromium, Chrome or Edge. ${fix} ${byHand}` });
  }
  const { chromium } = await import('playwright-core');
  const browser = await chromium
    .launch({
      executablePath,
      headless: false,
      handleSIGINT: false,
      handleSIGTERM: false,
      // Kiosk mode keeps the browser's hint about leaving full screen off the pattern.
      args: ['--kiosk', `--window-position=${x},${y}`, '--force-device-scale-factor=1', '--force-color-profile=srgb'],
    })
    .catch((error: Error) => {
      const cause = /X ?server|\$DISPLAY/i.test(error.message) ? 'there is no desktop' : error.message.split('\n')[0];
      throw new InputError({
        message: `the pattern window did not open (${cause}). Start from the desktop. ${byHand}`,
      });
    });
  try {
    const page = await browser.newPage({ viewport: null });
    const closed = new Promise<void>((resolve) => page.once('close', () => resolve())).then(() => browser.close());
    const session = await page.context().newCDPSession(page);
    const { windowId } = await session.send('Browser.getWindowForTarget');
    const place = async (): Promise<void> => {
      // A window fills the screen that holds most of it, so it is first made small and put wholly on the panel.
      const states = [
        { windowState: 'normal' },
        { left: x, top: y, width: 500, height: 400 },
        { windowState: 'fullscreen' },
      ] as const;
      for (const bounds of states) await session.send('Browser.setWindowBounds', { windowId, bounds });
    };
    await place();
    await page.goto(url);
    return { closed, place, close: () => browser.close() };
  } catch (error) {
    await browser.close();
    throw new InputError({
      message: `the pattern window closed (${(error as Error).message.split('\n')[0]}). ${byHand}`,
    });
  }
}
