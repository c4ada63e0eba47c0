import { join } from 'node:path';
import { ROOT } from '../support/command.js';
import { expectUsable, openApp } from './app.js';

test('a new user adds the examples, finds one by a search that outlasts a reload, and changes the language', async () => {
  const { page, errors, close } = await openApp();
  await page.getByRole('button', { name: 'Add the example lots' }).waitFor();
  await expectUsable(page);
  await page.getByRole('button', { name: 'Add the example lots' }).click();
  await page.getByRole('link', { name: 'SIM-2612-A' }).waitFor();
  await expectUsable(page);

  await page.getByRole('searchbox').fill('b156');
  await page.getByRole('link', { name: 'SIM-2612-A' }).waitFor({ state: 'detached' });
  await page.reload();
  await page.getByRole('link', { name: 'SIM-2612-R' }).waitFor();
  expect(await page.locator('.lots li').count()).toBe(1);

  await page.getByRole('button', { name: '繁體中文' }).click();
  await page.getByRole('heading', { name: '進行中的批次' }).waitFor();
  expect(await page.locator('header').innerText()).toContain('譯文由 AI 模型產生');
  await expectUsable(page);
  expect(errors).toEqual([]);
  await close();
});

test('a folder that is dragged onto the page arrives whole', async () => {
  const { page, close } = await openApp();
  await page.getByRole('heading', { name: /^Drop/ }).waitFor();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(ROOT, 'examples/rejected')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 200, data });
  await page.locator('.verdict.reject').waitFor();
  // Only a capture, two folders down, shows this failure.
  expect(await page.locator('.failures').innerText()).toContain('T1 VDD rise');
  await close();
});
