// The library: the visitor's own copies, names, looking inside, and the zip of everything.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { basicTape, dataDisk, greeter } from './guests.js';
import { choose, openDos, put, stored, storedFiles, storedNames } from './library.js';
import { eventually, newProfile, READY, visitDos } from './visitor.js';

const DOS = 'Granule DOS';

async function rename(tab, name, wanted) {
  await tab.page.evaluate((answer) => { window.prompt = () => answer; }, wanted);
  await tab.click(`Rename ${name}`);
}

test('two fresh tabs that save to the system disk get two names, and are told', async (t) => {
  const profile = await newProfile(t);
  const [first, second] = [await openDos(profile), await openDos(profile)];
  await put(first, 'one.txt');
  await first.saved();
  await put(second, 'two.txt');
  await second.notice(`saved as ${DOS} (2)`);
  await second.drivesHold(`${DOS} (2)`);
  assert.deepEqual(await storedNames(first), [DOS, `${DOS} (2)`]);
  assert.match(await storedFiles(first, DOS), /ONE\/TXT/);
  assert.match(await storedFiles(first, `${DOS} (2)`), /TWO\/TXT/);
});

test('a tab that never used the system disk does not hide the one that another saved', async (t) => {
  const profile = await newProfile(t);
  const [first, second] = [await openDos(profile), await openDos(profile)];
  await put(first, 'one.txt');
  await first.saved();
  await second.drop({ 'data.dsk': dataDisk() });
  await second.saved();
  const next = await openDos(profile);
  await next.drivesHold(DOS, 'data.dsk');
  assert.ok(await next.call('file_exists', 0, 'ONE/TXT'));
});

test('the Granule DOS button gives the visitor\'s own copy, and offers a fresh one', async (t) => {
  const tab = await visitDos(t);
  await put(tab, 'mine.txt');
  await tab.click('Eject drive 0');
  await tab.click('Insert a disk in drive 0');
  await tab.click(DOS);
  await tab.notice('your own copy');
  assert.ok(await tab.call('file_exists', 0, 'MINE/TXT'));
  await choose(tab, 'Use a fresh one');
  assert.ok(!(await tab.call('file_exists', 0, 'MINE/TXT')));
  assert.deepEqual(await storedNames(tab), [DOS]);
});

test('a disk that is dropped again is the copy that was written to, even after a rename', async (t) => {
  const tab = await visitDos(t);
  const disk = { 'mine.dsk': dataDisk() };
  await tab.drop(disk);
  await put(tab, 'work.txt', 1);
  await tab.drop(disk);
  await tab.notice('your own copy of mine.dsk');
  await tab.drivesHold(DOS, 'mine.dsk', '');
  await tab.click('Library');
  await rename(tab, 'mine.dsk', 'Letters');
  await tab.shows('Letters', '#library-disks');
  await tab.click('Close');
  await tab.drop(disk, '.bay[data-drive="2"]');
  await tab.drivesHold(DOS, '', 'Letters');
  assert.ok(await tab.call('file_exists', 2, 'WORK/TXT'));
  await choose(tab, 'Use the file as it is');
  await tab.drivesHold(DOS, '', 'mine.dsk');
  await tab.drop({ 'mine.dsk': dataDisk({ 'OTHER/TXT': 'X' }) });
  await tab.notice('saved as mine (2).dsk');
  assert.deepEqual(await storedNames(tab), ['Letters', 'mine (2).dsk', 'mine.dsk']);
  assert.match(await storedFiles(tab, 'Letters'), /WORK\/TXT/);
});

test('twins that an earlier release stored are told apart, and a rename makes none', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'a.dsk': dataDisk(), 'b.dsk': dataDisk() });
  await eventually(async () => assert.equal((await stored(tab)).length, 2));
  await tab.page.evaluate(() => new Promise((resolve) => {
    indexedDB.open('granule').onsuccess = ({ target }) => {
      const media = target.result.transaction('media', 'readwrite').objectStore('media');
      media.getAll().onsuccess = (event) => event.target.result.forEach((record) => media.put({ ...record, name: 'twin' }));
      media.transaction.oncomplete = resolve;
    };
  }));
  await tab.click('Library');
  await rename(tab, 'twin (2)', 'TWIN');
  await tab.notice('so this one is TWIN (2)');
  assert.deepEqual(await storedNames(tab), ['TWIN (2)', 'twin']);
});

test('the library looks inside a disk that is in no drive, and runs from it', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'notes.dsk': dataDisk({ 'NOTE/TXT': 'READ ON THE SHELF\n', 'HI/CMD': greeter('RUN FROM THE SHELF') }) });
  await tab.drop({ 'game.cas': basicTape('X') }, '#deck');
  await tab.click('Eject drive 1');
  await tab.click('Library');
  await tab.click('Look inside game.cas');
  await tab.notice('a BASIC program named A');
  await tab.click('Look inside notes.dsk');
  await tab.click('View NOTE/TXT');
  await tab.shows('READ ON THE SHELF', '#viewer-text');
  await tab.page.keyboard.press('Escape');
  await tab.drivesHold(DOS, '');
  await tab.click('Run HI/CMD');
  await tab.shows('RUN FROM THE SHELF');
});

test('everything downloads as one zip, which fills another browser\'s library once', async (t) => {
  const sender = await visitDos(t);
  const original = dataDisk();
  await sender.drop({ 'a/b: é.dsk': original, 'b.dsk': dataDisk({ 'B/TXT': 'B' }) });
  await put(sender, 'system.txt');
  await put(sender, 'data.txt', 1);
  await sender.drop({ 'game.cas': basicTape('X') }, '#deck');
  await sender.shows('game.cas', '#tape-name');
  await sender.click('Library');
  const { name, bytes } = await sender.download('Download everything');

  const receiver = await visitDos(t);
  for (const news of ['gained 4 disks and tapes', 'nothing new']) {
    await receiver.drop({ [name]: bytes });
    await receiver.notice(news);
  }
  const byName = async (tab) => (await stored(tab)).sort((a, b) => a.name.localeCompare(b.name));
  assert.deepEqual(await byName(receiver), await byName(sender));
  await receiver.drop({ 'a/b: é.dsk': original });
  await receiver.notice('your own copy');

  const catalogue = (content) => zipSync({ 'granule-library.json': strToU8(JSON.stringify(content)) });
  await receiver.drop({ 'new.zip': catalogue({ version: 2 }), 'cut.zip': catalogue({ version: 1, media: [{ name: 'gone', kind: 'disk' }] }) });
  await receiver.notice(/new\.zip: it was made by a newer Granule.*gone: it is missing/);
});

test('the browser is asked for persistent storage once there is something to keep', async (t) => {
  const tab = await visitDos(t, '', { prepare: () => {
    window.asked = 0;
    if (navigator.storage) navigator.storage.persist = async () => ++window.asked;
  } });
  await tab.command('DIR');
  assert.equal(await tab.page.evaluate(() => window.asked), 0);
  for (const name of ['one.txt', 'two.txt']) {
    await put(tab, name);
    await stored(tab);
  }
  assert.equal(await tab.page.evaluate(() => window.asked), 1);
});

test('a disk that is dropped while the drives are off says so', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Start ROM BASIC');
  await tab.shows(/READY\s+>/);
  await tab.drop({ 'data.dsk': dataDisk() });
  await tab.notice('the drives are off');
  await choose(tab, 'Start the DOS');
  await tab.shows(READY);
});

test('a very long name leaves a dialog its room', async (t) => {
  const tab = await visitDos(t, '', { viewport: { width: 390, height: 664 } });
  await tab.drop({ [`${'A very long name '.repeat(14)}.dsk`]: dataDisk({ 'A/TXT': 'A' }) });
  await tab.saved();
  const height = async (selector) => (await tab.page.locator(selector).first().boundingBox()).height;
  assert.ok(await height('.notice') < 120);
  await tab.openFiles(1);
  assert.ok(await height('#disk-title') < 40);
  await tab.click('Close');
  await tab.click('Library');
  await tab.page.waitForSelector('#library[open]');
  assert.ok(await height('#library-disks li') < 100);
});
