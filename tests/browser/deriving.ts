/** Steps that the tests of deriving and of saving share. */
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { chooseFromMenu, upload } from './studio.ts';

export const fileOf = (document: object) => ({ name: 'grammar.json', buffer: Buffer.from(JSON.stringify(document)) });

export const openFile = (page: Page, file: { name: string; buffer: Buffer }) =>
  upload(page, file, () => chooseFromMenu(page, 'File', 'Open'));

export const press = (page: Pick<Page, 'getByRole'>, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).click();

export const expectStatus = (page: Page, name: string, text: string | RegExp) =>
  expect.poll(() => page.getByRole('status', { name, exact: true }).textContent()).toMatch(text);

export const expectDesign = (page: Page, text: string | RegExp) => expectStatus(page, 'Design', text);
