import type { Page } from 'playwright-core';

/** Works the operator's page with the keyboard alone. */
export function keyboardOf(page: Page) {
  const idle = () => page.waitForSelector('body[aria-busy=false]');
  return {
    idle,
    async press(...keys: string[]) {
      for (const key of keys) {
        await page.keyboard.press(key);
        await idle();
      }
    },
    /** As a scanner does. */
    async enter(text: string) {
      await page.keyboard.type(`${text}\n`);
      await idle();
    },
    shows: (selector: string, text: string | RegExp) => page.locator(selector, { hasText: text }).first().waitFor(),
  };
}
