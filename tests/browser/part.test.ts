import { readFileSync } from 'node:fs';
import { validateBytes } from 'gltf-validator';
import { expect, test } from 'vitest';
import { chooseFromMenu, downloaded, enter, expectAccessible, openStudio, screenshot, upload } from './studio.ts';

const fileOf = (name, document) => ({
  name,
  buffer: Buffer.from(JSON.stringify({ format: 'shapewright', version: 1, ...document })),
});
const reading = (page, name) => () =>
  page.getByRole('region', { name: 'Measurements' }).locator(`dt:text-is("${name}") + dd`).textContent();

async function open(document) {
  const { page } = await openStudio();
  await upload(page, fileOf('a.json', document), () => chooseFromMenu(page, 'File', 'Open'));
  return page;
}

test('a part is measured live, and downloads in every format', async () => {
  const page = await open({
    name: 'Block',
    design: [
      { type: 'box', length: 40, width: 20, height: 10, color: 'teal' },
      { type: 'cylinder', radius: 5, height: 10, x: 10, y: 10, role: 'cut' },
    ],
  });
  await expect.poll(reading(page, 'Volume')).toBe('7,215 mm³');
  expect(await page.getByRole('radio', { name: 'Part', exact: true }).isChecked()).toBe(true);
  await page.getByLabel('Material', { exact: true }).selectOption('steel');
  await expect.poll(reading(page, 'Mass')).toBe('56.64 g');
  await screenshot(page, 'part-block');

  await chooseFromMenu(page, 'Export', 'STEP');
  await page.getByRole('region', { name: 'STEP export' }).getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => page.getByRole('progressbar').count()).toBe(0);

  const exported = async (item) => downloaded(page, () => chooseFromMenu(page, 'Export', item));
  for (const [item, name, text] of [
    ['STEP true', 'Block.step', 'CYLINDRICAL_SURFACE'],
    ['STEP separate', 'Block.step', "PRODUCT('box C0'"],
    ['STL', 'Block.stl', 'in millimetres'],
    ['3MF', 'Block.3mf', '3D/3dmodel.model'],
    ['CSV', 'Block.csv', 'cylinder,,cut'],
    ['PNG', 'Block.png', 'IHDR'],
    ['JSON', 'Block.design.json', '"role": "cut"'],
  ]) {
    const file = await exported(item);
    expect([file.name, file.buffer.includes(text)]).toEqual([name, true]);
  }
  expect((await validateBytes(new Uint8Array((await exported('GLB')).buffer))).issues.numErrors).toBe(0);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await screenshot(page, 'part-export-menu');
  await expectAccessible(page);
});

test('a FreeCAD file is imported with a list of what it could not give, and a profile is edited', async () => {
  const profile = JSON.parse('[[0, 0], ["side", 0], ["side", 10], [0, 10]]');
  const page = await open({
    parameters: { side: 20 },
    design: [{ id: 'Slab', type: 'prism', height: 'Slab.y2', profile }],
  });
  await expect.poll(reading(page, 'Volume')).toBe('2,000 mm³');

  await page.getByRole('option', { name: 'Slab' }).click();
  await page.getByRole('option', { name: 'Corner 1' }).click();
  await enter(page, 'x1', '2 * side');
  await expect.poll(reading(page, 'Volume')).toBe('3,000 mm³');
  await page.getByRole('button', { name: 'Add a corner after this one' }).click();
  expect(await page.getByLabel('height', { exact: true }).inputValue()).toBe('Slab.y3');

  await page.getByRole('button', { name: 'Edit the profile in a larger view' }).click();
  const dialog = page.getByRole('dialog');
  const corner = (index) => dialog.getByRole('option', { name: `Corner ${index}` });
  await corner(2).click();
  await page.keyboard.press('Delete');
  await corner(1).hover();
  await page.mouse.down();
  const [from, above] = [await corner(1).boundingBox(), await corner(2).boundingBox()];
  await page.mouse.move(above.x + above.width / 2, from.y + from.height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => dialog.getByLabel('x1', { exact: true }).inputValue()).toBe('2 * side - 20');
  await screenshot(page, 'profile-large');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect.poll(reading(page, 'Volume')).toBe('2,000 mm³');
  await enter(page, 'y1', '30');
  await enter(page, 'x1', '5');
  await expect.poll(() => page.getByText(/crossing or touching itself/).count()).toBeGreaterThan(0);
  await screenshot(page, 'profile-crossed');

  const buffer = readFileSync('tests/fixtures/freecad/awkward.FCStd');
  await upload(page, { name: 'awkward.FCStd', buffer }, () => chooseFromMenu(page, 'File', 'Import geometry'));
  await expect.poll(() => page.getByRole('list', { name: 'Left out or changed' }).textContent()).toContain('"Spring"');
  await page.getByRole('checkbox', { name: 'Replace the elements' }).click();
  await screenshot(page, 'import');
  await page.getByRole('button', { name: 'Import 7 elements' }).click();
  await expect.poll(reading(page, 'Bodies')).toBe('3');
  expect(await page.getByRole('option', { name: 'Slab' }).count()).toBe(0);

  const cyrillic = Buffer.from('<svg><line data-label="\xd1\xf2\xe5\xed\xe0" x2="9"/></svg>', 'latin1');
  await upload(page, { name: 'a.svg', buffer: cyrillic }, () => chooseFromMenu(page, 'File', 'Import geometry'));
  await page.getByRole('button', { name: 'Стена Cyrillic' }).click();
  await page.getByRole('button', { name: 'Import 1 element' }).waitFor();
});
