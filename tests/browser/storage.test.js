// Work is never lost: crashes, two tabs, links, and storage that is full or blocked.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dataDisk, inspect } from './guests.js';
import { openDos } from './library.js';
import { host, newProfile, READY, site, visitDos } from './visitor.js';

async function fileNames(tab, drive = 0) {
  await tab.openFiles(drive);
  const names = await tab.page.locator('#disk-files .name').allTextContents();
  await tab.click('Close');
  return names;
}

test('a write survives a crash of the tab, and can be reverted', async (t) => {
  const profile = await newProfile(t);
  const first = await openDos(profile);
  await first.shows('No changes', '#saved');
  await first.build('DIARY/TXT', 'BEFORE THE CRASH');
  await first.saved();
  const session = await profile.context.newCDPSession(first.page);
  await Promise.all([first.page.waitForEvent('crash'), void session.send('Page.crash').catch(() => undefined)]);

  const second = await openDos(profile);
  await second.command('LIST DIARY/TXT', 'LIST DIARY/TXT\\s+BEFORE THE CRASH');
  await second.openFiles(0);
  await second.click('Revert to original');
  await second.shows(/^(?!.*DIARY)/, '#disk-files');
  await second.saved();
  await second.page.reload();
  await second.shows(READY);
  assert.ok(!(await fileNames(second)).includes('DIARY/TXT'));
});

test('the library keeps a disk once, and forgets it when told', async (t) => {
  const tab = await visitDos(t);
  const disk = dataDisk();
  for (let time = 0; time < 2; time++) {
    await tab.drop({ 'mine.dsk': disk });
    await tab.drivesHold('Granule DOS', 'mine.dsk');
    await tab.click('Eject drive 1');
  }
  await tab.click('Library');
  await tab.page.waitForSelector('#library[open]');
  assert.deepEqual(await tab.page.locator('#library-disks .name').allTextContents(), ['mine.dsk']);
  assert.deepEqual(await tab.download('Download mine.dsk'), { name: 'mine.dsk', bytes: disk });
  await tab.click('Delete mine.dsk');
  await tab.page.waitForSelector('#library-empty');
});

test('a link never touches the visitor\'s disks, and keeps its own work', async (t) => {
  const profile = await newProfile(t);
  const home = await openDos(profile);
  await home.build('MINE/TXT', 'MY OWN WORK');
  await home.saved();
  await home.page.close();

  const linked = await openDos(profile, `?disk1=${host('gift.dsk', dataDisk())}&type=KILL MINE/TXT\\n`);
  await linked.shows('FILE NOT IN DIRECTORY');
  await linked.build('THEIRS/TXT', 'ON THE LINK');
  await linked.saved();
  await linked.page.reload();
  await linked.shows(READY);
  await linked.drivesHold('Granule DOS (from a link)', 'gift.dsk');
  assert.ok((await fileNames(linked)).includes('THEIRS/TXT'));

  const names = await fileNames(await openDos(profile));
  assert.deepEqual([names.includes('MINE/TXT'), names.includes('THEIRS/TXT')], [true, false]);
});

test('two tabs that change one disk each keep their work', async (t) => {
  const profile = await newProfile(t);
  const first = await openDos(profile);
  await first.drop({ 'base.txt': 'BASE' }, '.bay[data-drive="0"]');
  await first.saved();
  const second = await openDos(profile);
  for (const [tab, name] of [[first, 'one.txt'], [second, 'two.txt']]) {
    await tab.drop({ [name]: name }, '.bay[data-drive="0"]');
    await tab.notice(name);
    await tab.frames(2);
    await tab.saved();
  }
  await second.notice('Another tab has changed Granule DOS');
  for (const [tab, expected] of [[first, ['BASE/TXT', 'ONE/TXT']], [second, ['BASE/TXT', 'TWO/TXT']]]) {
    await tab.page.reload();
    await tab.shows(READY);
    assert.deepEqual((await fileNames(tab)).filter((name) => /^(BASE|ONE|TWO)\//.test(name)), expected);
  }
});

const BREAK_STORAGE = {
  blocked: ({ context }) => context.addInitScript(() =>
    Object.defineProperty(window, 'indexedDB', { get() { throw new DOMException('', 'SecurityError'); } })),
  async full({ context }) {
    const session = await context.newCDPSession(await context.newPage());
    await session.send('Storage.overrideQuotaForOrigin', { origin: site.origin, quotaSize: 20_000 });
  },
};

for (const [state, breakStorage] of Object.entries(BREAK_STORAGE)) {
  test(`${state} storage gives a warning and a download`, async (t) => {
    const profile = await newProfile(t);
    await breakStorage(profile);
    const tab = await openDos(profile);
    await tab.build('RESCUE/TXT', 'STILL HERE');
    await tab.notice(`storage is ${state}`);
    await tab.shows('Not saved', '#saved');
    await tab.click('Eject drive 0');
    assert.equal(inspect((await tab.download('Download')).bytes, 'get', 'RESCUE/TXT', '-'), 'STILL HERE\r');
  });
}
