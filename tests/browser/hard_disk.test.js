// Hard disks in the page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { scratch } from '../cli/scratch.js';
import { greeter } from './guests.js';
import { choose, dragBack, openDos, put } from './library.js';
import { eventually, host, newProfile, READY, visit, visitDos } from './visitor.js';

/** A small one that Granule DOS has formatted, with HI/CMD. */
function hardDisk(here) {
  here.write('hi.cmd', greeter('HELLO FROM THE PLATTER', true));
  here.ok('disk', 'new', 'small.hdv', '--force', '--tracks', '40', '--sides', '1');
  here.ok('disk', 'put', 'small.hdv', 'hi.cmd');
  return here.read('small.hdv');
}

/** The text files on an image, which must be sound. */
function textsOn(here, image) {
  here.write('seen.hdv', image);
  here.ok('disk', 'check', 'seen.hdv');
  return (here.ok('disk', 'ls', 'seen.hdv').match(/\w+(?=\/TXT)/g) ?? []).sort();
}

async function storedTexts(here, tab, name) {
  await tab.frames(2);
  await tab.click('Library');
  const { bytes } = await tab.download(`Download ${name}`);
  await tab.click('Close');
  return textsOn(here, bytes);
}

const saveEverything = (tab) => tab.page.evaluate(async () => (await import('./js/resume.js')).saveEverything());

const hardDrivesHold = (tab, ...names) =>
  eventually(async () => assert.deepEqual(await tab.page.locator('.bay.hard:visible .label span').allTextContents(), names));

test('a new hard disk takes a file as its notice says, and keeps it through a reload and a crash', async (t) => {
  const profile = await newProfile(t);
  const tab = await openDos(profile);
  await hardDrivesHold(tab);
  await tab.click('Library');
  await tab.click('New hard disk');
  await tab.notice('SAVE "GAME:4" in BASIC');
  await tab.page.locator('.bay.hard .led').first().evaluate((led) =>
    new MutationObserver(() => { window.wasLit ||= led.classList.contains('on'); }).observe(led, { attributes: true }));
  await tab.paste('BASIC\n10 PRINT 6*7;"KEPT"\nSAVE "GAME:4"\n');
  await tab.shows(/SAVE "GAME:4"\s+READY/);
  await tab.page.waitForFunction(() => window.wasLit);
  await saveEverything(tab);
  await tab.page.reload();
  await tab.notice('Resumed where you left off');
  await tab.paste('NEW\nRUN "GAME:4"\nSAVE "AGAIN:4"\n');
  await tab.shows(/42 KEPT[^]*SAVE "AGAIN:4"\s+READY/);
  await tab.frames(2);
  await tab.saved();
  const session = await profile.context.newCDPSession(tab.page);
  await Promise.all([tab.page.waitForEvent('crash'), void session.send('Page.crash').catch(() => undefined)]);

  const next = await profile.open();
  await hardDrivesHold(next, 'Hard disk 1');
  await next.click('PROMPT');
  await next.notice('has started afresh');
  await next.command('DIR :4', 'AGAIN');
  await next.click('Write-protect drive 4');
  await next.command('KILL GAME/BAS:4', 'WRITE PROTECTED');
  await next.click('Eject drive 4');
  await hardDrivesHold(next);
  await next.command('NOWHERE', 'PROGRAM NOT FOUND');
});

test('a hard disk opens loose, packed or by address, and is told from a floppy', async (t) => {
  const here = scratch(t);
  const image = hardDisk(here);
  here.ok('disk', 'new', 'blank.hdv', '--unformatted');
  const foreign = Buffer.concat([here.read('blank.hdv'), Buffer.alloc(512, 'OTHER')]);
  const tab = await visitDos(t);
  await tab.drop({ 'blank.hdv': here.read('blank.hdv') }, '.bay[data-drive="2"]');
  await tab.notice(/type FORMAT\s:4/);
  await tab.drop({ 'other.hdv.gz': gzipSync(foreign) });
  await tab.notice('other.hdv as drive 5. Granule DOS cannot read it');
  await tab.drop({ 'cut.hdv': image.subarray(0, 100), 'a.dsk': here.newDisk('A') }, '#tube');
  await tab.notice('cut.hdv: truncated hard-disk image');
  await tab.drop({ 'b.dsk': here.newDisk('B') }, '.bay[data-drive="4"]');
  await tab.drivesHold('Granule DOS', 'a.dsk', 'b.dsk', '', 'blank.hdv', 'other.hdv');
  await tab.drop({ 'three.zip': zipSync({ '1.hdv': image, '2.hdv': image, '3.hdv': image }) });
  await tab.notice('3.hdv: no drive is free, so it is in the library');
  await choose(tab, 'Undo');
  await hardDrivesHold(tab, 'blank.hdv', 'other.hdv');
  await tab.click('Library');
  await tab.click('Look inside 3.hdv');
  await tab.click('Run HI/CMD');
  await tab.shows('HELLO FROM THE PLATTER');

  const linked = await visit(t, `?hard1=${host('gift.hdv', image)}&start=HI`);
  await linked.shows('HELLO FROM THE PLATTER');
  assert.match(await linked.shareLink(), /\?hard1=\/files\/gift.hdv#v2\./);
  await linked.shows('HI/CMD, running', '#share-summary');
});

test('rewind, undo, revert and a second tab lose nothing on a hard disk', async (t) => {
  const here = scratch(t);
  const profile = await newProfile(t);
  const tab = await openDos(profile);
  await tab.drop({ 'mine.hdv': hardDisk(here) });
  await hardDrivesHold(tab, 'mine.hdv');
  await tab.command('DIR :4', 'HI/CMD');
  await put(tab, 'first.txt', 4);
  await tab.frames(3);
  await dragBack(tab);
  assert.deepEqual(await storedTexts(here, tab, 'mine.hdv'), ['FIRST']);
  await tab.click('Continue from here');
  assert.deepEqual(await storedTexts(here, tab, 'mine.hdv'), []);
  await choose(tab, 'Undo');
  await tab.notice('The earlier machine is back');
  assert.deepEqual(await storedTexts(here, tab, 'mine.hdv'), ['FIRST']);
  await tab.click('RESET');
  await put(tab, 'later.txt', 4);
  await choose(tab, 'Undo');
  await tab.saved();

  const second = await openDos(profile);
  await put(tab, 'one.txt', 4);
  assert.deepEqual(await storedTexts(here, tab, 'mine.hdv'), ['FIRST', 'LATER', 'ONE']);
  await put(second, 'two.txt', 4);
  await second.notice('Another tab has changed mine.hdv');
  await tab.openFiles(4);
  assert.deepEqual(textsOn(here, (await tab.download('HDV')).bytes), ['FIRST', 'LATER', 'ONE']);
  await tab.click('Revert to original');
  await tab.click('Close');
  assert.deepEqual(await storedTexts(here, tab, 'mine.hdv'), []);
  assert.deepEqual(await storedTexts(here, tab, 'mine (copy).hdv'), ['FIRST', 'LATER', 'TWO']);
});

test('a hard disk travels in a link, a shared file, a snapshot and the library’s zip', async (t) => {
  const here = scratch(t);
  const image = hardDisk(here);
  const sender = await visitDos(t);
  await sender.drop({ 'mine.hdv': image });
  await hardDrivesHold(sender, 'mine.hdv');
  await put(sender, 'gift.txt', 4);
  const link = await sender.shareLink();
  const files = [await sender.download('Save as a file'), await sender.download('Save a snapshot')];
  await sender.click('Close');
  await sender.click('Library');
  const backup = await sender.download('Download everything');
  assert.deepEqual(Buffer.from(unzipSync(backup.bytes)['mine (original).hdv']), image);

  assert.match(link, /#v2\./);
  const friend = await visitDos(t, link);
  await friend.command('DIR :4', 'GIFT/TXT');
  for (const { name, bytes } of files) {
    await friend.click('Eject drive 4');
    await friend.drop({ [name]: bytes });
    await friend.notice(`${name} is open`);
    await friend.command('LIST GIFT/TXT:4', 'GIFT\\.TXT');
  }
  const heir = await visitDos(t);
  await heir.drop({ [backup.name]: backup.bytes });
  await heir.notice('gained 1 disk');
  assert.deepEqual(await storedTexts(here, heir, 'mine.hdv'), ['GIFT']);
});

test('a link’s snapshot does not run on with another hard disk than its own', async (t) => {
  const sender = await visitDos(t, `?hard0=${host('small.hdv', hardDisk(scratch(t)))}`);
  await sender.command('DIR :4', 'HI/CMD');
  await sender.shareLink();
  await sender.page.check('#share-moment');
  await sender.shows('this very moment', '#share-summary');
  const friend = await visitDos(t, await sender.page.inputValue('#share-link'));
  await friend.click('Eject drive 4');
  await friend.click('Library');
  await friend.click('New hard disk');
  await hardDrivesHold(friend, 'Hard disk 1');
  await friend.frames(2);
  await friend.saved();
  await friend.page.reload();
  await hardDrivesHold(friend, 'Hard disk 1');
  await friend.command('DEVICE', 'CYL= 202');
});

test('a hard disk that storage refuses can still be downloaded whole', async (t) => {
  const here = scratch(t);
  const tab = await visitDos(t);
  await tab.drop({ 'mine.hdv': hardDisk(here) });
  await tab.saved();
  await tab.page.evaluate(() => {
    const { put: works } = IDBObjectStore.prototype;
    window.mend = () => { IDBObjectStore.prototype.put = works; };
    IDBObjectStore.prototype.put = function refuse(...args) {
      const request = works.apply(this, args);
      if (this.name === 'media') request.onsuccess = () => this.transaction.abort();
      return request;
    };
  });
  await put(tab, 'refused.txt', 4);
  await tab.notice('mine.hdv is not saved');
  assert.deepEqual(textsOn(here, (await tab.download('Download')).bytes), ['REFUSED']);
  await tab.page.evaluate(() => window.mend());
  await tab.click('Write-protect drive 4'); // which saves, and changes no sector
  await tab.saved();
  await tab.page.reload();
  await tab.shows(READY);
  assert.deepEqual(await storedTexts(here, tab, 'mine.hdv'), ['REFUSED']);
});

// Runs in the browser. Counts what goes into each store, apart from the names of fields.
function countStoredBytes() {
  const sizeOf = (value) => (value?.buffer?.byteLength
    ?? (value && typeof value === 'object' ? Object.values(value).reduce((sum, part) => sum + sizeOf(part), 0) : String(value).length));
  const { put: original } = IDBObjectStore.prototype;
  window.stored = {};
  IDBObjectStore.prototype.put = function count(value, key) {
    const name = key ?? this.name;
    window.stored[name] = (name === key ? 0 : window.stored[name] ?? 0) + sizeOf(value);
    return original.call(this, value, key);
  };
}

for (const megabytes of [4, 40]) {
  test(`one sector written to a full ${megabytes} MB disk costs one piece`, async (t) => {
    const here = scratch(t);
    here.ok('disk', 'new', 'a.hdv', '--unformatted', '--tracks', String(megabytes * 16));
    const image = Buffer.concat([here.read('a.hdv'), Buffer.alloc(megabytes * 2 ** 20, 'FULL OF DATA.')]);
    const tab = await visit(t, `?controller=0&type=%0A&hard0=${host('full.hdv', image)}`, { prepare: countStoredBytes });
    const writeSector = async (cylinder) => {
      await tab.page.evaluate(() => { window.stored = {}; });
      await tab.paste(`OUT 204,${cylinder}:OUT 207,48:FOR I=0 TO 255:OUT 200,I:NEXT:PRINT 1000+${cylinder}\n`);
      await tab.shows(`${1000 + cylinder}\n`);
      await saveEverything(tab);
      return tab.page.evaluate(() => window.stored);
    };
    await tab.shows(/READY\s+>/);
    assert.ok((await writeSector(10)).pieces > image.length, 'the disk is stored once');
    const { pieces, media, 'resume link': resume } = await writeSector(20);
    t.diagnostic(`${pieces + media} bytes for the disk, and ${resume} to resume`);
    assert.ok(pieces > 2 ** 15 && pieces + media < 35_000, `${pieces} + ${media}`);
    assert.ok(resume < 400_000, `${resume}`);
    if (megabytes < 16) return;
    assert.equal(await tab.shareLink(), '');
    await tab.shows(/At 40.* MB, this is too much for a link/, '#share-length');
  });
}
