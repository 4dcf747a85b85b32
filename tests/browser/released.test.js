// What the first release wrote keeps opening. tests/released/README.md says what each file holds.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { choose } from './library.js';
import { ROOT } from './site.js';
import { host, newProfile, visit, visitDos } from './visitor.js';

const fixture = (name) => readFileSync(join(ROOT, 'tests/released', name));
const fragment = (name) => fixture(name).toString().trim().replace(/^#?/, '#');

// Runs in the browser.
function fillDatabase(json) {
  const revive = (key, value) => (value?.$base64 ? Uint8Array.from(atob(value.$base64), (char) => char.charCodeAt(0)) : value);
  const { name, version, stores } = JSON.parse(json, revive);
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const [storeName, { keyPath, records }] of Object.entries(stores)) {
      const store = request.result.createObjectStore(storeName, { keyPath });
      for (const { key, value } of records) store.put(value, keyPath ? undefined : key);
    }
  };
  return new Promise((resolve) => { request.onsuccess = () => resolve(request.result.close()); });
}

test('a released link with a file on the system disk runs its command', async (t) => {
  await (await visit(t, fragment('link-file.txt'))).shows('LINK FIXTURE SAYS 42');
});

test('a released link with a snapshot carries on at its INPUT', async (t) => {
  const tab = await visit(t, fragment('link-snapshot.txt'));
  await tab.shows('SNAPSHOT FIXTURE WAITS?');
  await tab.type('1\n');
  await tab.shows('THE SUM IS 1235');
});

test('a released shared file fills two drives and runs its command', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'shared.zip': fixture('shared.zip') });
  await tab.shows('KEPT ON A NEW DISK 201');
});

async function visitWithReleasedStorage(t) {
  const profile = await newProfile(t);
  const { page } = await profile.open(host('blank.html', Buffer.from('<!doctype html>')));
  await page.evaluate(fillDatabase, gunzipSync(fixture('indexeddb.json.gz')).toString());
  return profile.open();
}

test('released storage resumes, with both its disks', async (t) => {
  const tab = await visitWithReleasedStorage(t);
  await tab.shows('SAVE "ONNEW/BAS:1"');
  await tab.drivesHold('Granule DOS', 'Disk 1');
  await tab.paste('RUN "ONSYS/BAS:0"\nRUN "ONNEW/BAS:1"\n');
  await tab.shows(/RUN "ONSYS.BAS:0"\s+KEPT ON THE SYSTEM DISK 100[^]*RUN "ONNEW.BAS:1"\s+KEPT ON A NEW DISK 201/);
  await tab.click('Library');
  await tab.page.waitForSelector('#library[open]');
  assert.deepEqual(await tab.page.locator('#library-disks .name').allTextContents(), ['Disk 1', 'Granule DOS']);
});

test('the released system disk is offered the new DOS, which can be undone, and both disks are kept', async (t) => {
  const tab = await visitWithReleasedStorage(t);
  await tab.notice('this disk has 1.0');
  await tab.click('Upgrade');
  await tab.shows('GRANULE DOS 1.1');
  await tab.paste('ONSYS\n');
  await tab.shows('KEPT ON THE SYSTEM DISK 100');
  await choose(tab, 'Undo');
  await tab.drivesHold('Granule DOS (1.0)', 'Disk 1');
  await tab.paste('RUN "ONSYS/BAS"\n');
  await tab.shows(/SAVE "ONNEW\/BAS:1"[^]*KEPT ON THE SYSTEM DISK 100/);
  await choose(tab, 'Redo');
  await tab.drivesHold('Granule DOS', 'Disk 1');
  await tab.frames(2);
  await tab.saved();
  await tab.page.reload();
  await tab.drivesHold('Granule DOS', 'Disk 1');
  await tab.click('Library');
  await tab.page.waitForSelector('#library[open]');
  assert.deepEqual((await tab.page.locator('#library-disks .name').allTextContents()).sort(), ['Disk 1', 'Granule DOS', 'Granule DOS (1.0)']);
  assert.equal(await tab.page.getByRole('button', { name: 'Upgrade' }).count(), 0);
});
