// What tests ask of the library and of the past, as a visitor would.
import assert from 'node:assert/strict';
import { inspect } from './guests.js';
import { eventually } from './visitor.js';

export async function openDos(profile, address) {
  const tab = await profile.open(address);
  await tab.started();
  return tab;
}

/** The library's records as { name, kind, image }, once all is saved. The bundled disk has no image. */
export async function stored(tab) {
  await tab.frames(2);
  await tab.shows(/Saved in this browser|No changes/, '#saved');
  const records = await tab.page.evaluate(async () => (await (await import('./js/store.js')).listStored())
    .map(({ name, kind, image }) => ({ name, kind, image: image && btoa(Array.from(image, (byte) => String.fromCharCode(byte)).join('')) })));
  return records.map((record) => ({ ...record, image: record.image && Buffer.from(record.image, 'base64') }));
}

export const storedNames = async (tab) => (await stored(tab)).map(({ name }) => name).sort();

/** The directory of the stored disk of that name. */
export const storedFiles = async (tab, name) => inspect((await stored(tab)).find((record) => record.name === name).image, 'ls');

/** Copies a text file onto the disk in a drive. */
export async function put(tab, name, drive = 0) {
  await tab.drop({ [name]: `${name}\n` }, `.bay[data-drive="${drive}"]`);
  await tab.notice(`${name} is on drive ${drive}`);
}

/** Drags the slider: 1 is as far back as it goes. */
export function dragBack(tab, part = 1) {
  return tab.page.locator('#rewind').evaluate((slider, value) => {
    slider.value = slider.min * value;
    for (const event of ['input', 'change']) slider.dispatchEvent(new Event(event, { bubbles: true }));
  }, part);
}

export const reachesPresent = (tab) => eventually(async () => assert.equal(await tab.call('seconds_ago'), 0));

/** Clicks a button of the newest notice that has it. */
export const choose = (tab, name) => tab.page.locator('#notices').getByRole('button', { name, exact: true }).last().click();

/** Clicks a button that opens a file dialog, and chooses one file there. */
export async function chooseFile(tab, button, name, buffer) {
  const [chooser] = await Promise.all([tab.page.waitForEvent('filechooser'), tab.click(button)]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}
