/** Steps that the tests of the rule list and of the inspector share. */
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { chooseFromMenu, downloaded, enter } from './studio.ts';

const inspectorOf = (page: Page) => page.getByRole('region', { name: 'Inspector' });
export const fieldOf = (page: Page, label: string) => inspectorOf(page).getByLabel(label, { exact: true });
export const chipOf = (page: Page, id: string) =>
  inspectorOf(page).getByRole('option', { name: id, exact: true }).and(page.locator('div'));

export const addElement = (page: Page, side: string, type: string) =>
  chooseFromMenu(page, `New element in the ${side}`, type);

export async function enterAll(page: Page, values: Record<string, string | number>) {
  for (const [label, value] of Object.entries(values)) await enter(inspectorOf(page), label, String(value));
}

export const switchValue = (page: Page, label: string, kind: 'Fixed' | 'Free' | 'Relation') =>
  page
    .getByRole('radiogroup', { name: `Kind of ${label}`, exact: true })
    .getByRole('radio', { name: kind })
    .click();

/** What the field says of its text: its value, and its mistake if it has one. */
export function expectNote(page: Page, label: string, text: string | RegExp) {
  const note = () => fieldOf(page, label).evaluate((field) => field.closest('.field').textContent);
  return expect.poll(note).toMatch(text);
}

/** The open grammar, saved as plain JSON. */
export async function savedGrammar(page: Page) {
  await chooseFromMenu(page, 'File', 'Save as');
  await page.getByRole('radio', { name: /json/ }).click();
  const file = await downloaded(page, () => page.getByRole('button', { name: 'Save', exact: true }).click());
  return JSON.parse(file.buffer.toString());
}
