// The drives, the files on their disks, archives, bad files and the printer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { dataDisk, greeter, inspect } from './guests.js';
import { built } from './site.js';
import { READY, visitDos } from './visitor.js';

const DOS = 'Granule DOS';
const MARKUP = '<img src=x onerror=alert(1)>';
const notes = dataDisk({ 'NOTES/TXT': 'FIRST LINE\nSECOND LINE\n', 'HI/CMD': greeter('RUN FROM THE LIST') });

test('a data disk goes beside the DOS, lights its drive, and ejects', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'notes.dsk': notes });
  await tab.drivesHold(DOS, 'notes.dsk', '');
  await tab.page.evaluate(() => {
    const light = document.querySelector('[data-drive="1"] .led');
    new MutationObserver(() => { window.lit ||= light.matches('.on'); }).observe(light, { attributes: true });
  });
  await tab.command('LIST NOTES/TXT:1', 'SECOND LINE');
  assert.ok(await tab.page.evaluate(() => window.lit));
  await tab.click('Eject drive 1');
  await tab.drivesHold(DOS, '');
  await tab.click('Insert a disk in drive 3');
  await tab.click('Insert notes.dsk');
  await tab.drivesHold(DOS, '', '', 'notes.dsk');
});

test('a new blank disk may have double density and two sides', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Insert a disk in drive 1');
  await tab.page.getByLabel('A new blank disk has').selectOption('Double density, two sides, 720 KB');
  await tab.click('New blank disk');
  await tab.drivesHold(DOS, 'Disk 1');
  await tab.command('FREE :1', '710/  720 K');
});

test('a new blank disk takes files until it is write-protected, and downloads in four formats', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Insert a disk in drive 1');
  await tab.click('New blank disk');
  await tab.drivesHold(DOS, 'Disk 1');
  await tab.build('MINE/TXT:1', 'KEEP THIS');
  await tab.click('Write-protect drive 1');
  await tab.command('KILL MINE/TXT:1', 'PROTECT');
  await tab.openFiles(1);
  for (const format of ['JV1', 'JV3', 'DMK', 'HFE']) {
    const { name, bytes } = await tab.download(format);
    assert.equal(name, `Disk 1.${format.toLowerCase()}`);
    assert.match(inspect(bytes, 'info'), new RegExp(format));
    assert.equal(inspect(bytes, 'get', 'MINE/TXT', '-'), 'KEEP THIS\r');
  }
});

test('a disk opens as a list of files to view, extract, add to, delete and run', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'notes.dsk': notes }, '.bay[data-drive="2"]');
  await tab.drop({ 'from bay.txt': 'ONE\r\nTWO\r\n' }, '.bay[data-drive="2"]');
  await tab.notice('FROMBAY/TXT');
  await tab.command('LIST FROMBAY/TXT', 'ONE\\s+TWO');
  await tab.openFiles(2);
  await tab.click('View NOTES/TXT');
  await tab.shows('FIRST LINE\nSECOND LINE', '#viewer-text');
  await tab.page.keyboard.press('Escape');
  assert.deepEqual(await tab.download('Extract HI/CMD'), { name: 'HI.CMD', bytes: greeter('RUN FROM THE LIST') });
  await tab.drop({ 'more.dat': Buffer.from([0, 1, 2]) }, '#disk');
  await tab.shows('MORE/DAT', '#disk-files');
  await tab.click('Delete NOTES/TXT');
  await tab.shows(/^(?!.*NOTES)/, '#disk-files');
  await tab.click('Run HI/CMD');
  await tab.shows('RUN FROM THE LIST');
});

test('several files, a zip with folders and a gzip all open at once', async (t) => {
  const tab = await visitDos(t);
  const zip = zipSync({ 'set/b.dsk': notes, 'set/deep/system.dsk': built('system.dsk'), 'README': Buffer.from('Hello'), '__MACOSX/._b.dsk': Buffer.from('x') });
  await tab.drop({ 'a.dsk.gz': gzipSync(notes), 'set.zip': zip, 'c.dsk': notes, 'd.dsk': notes });
  await tab.drivesHold('system.dsk', 'a.dsk', 'b.dsk', 'c.dsk');
  await tab.notice(/d\.dsk: no drive is free, so it is in the library.*Not opened: README$/);
  await tab.click('Library');
  await tab.shows('d.dsk', '#library-disks');
});

test('a bad file gets one line with its name and the cause, and changes nothing', async (t) => {
  const tab = await visitDos(t);
  await tab.type('HALF TYPED');
  const bomb = Buffer.alloc(260 << 20);
  const zip = Buffer.from(zipSync({ 'a.dsk': notes }));
  const bad = [
    ['empty.dsk', [], /empty/],
    ['junk.dsk', Buffer.from([0x80, 0, 0xff, 3, 0x99]), /not a/],
    ['cut.gz', gzipSync(notes).subarray(0, 100), /cut short/],
    ['cut.zip', zip.subarray(0, zip.length - 40), /damaged/],
    ['bomb.gz', gzipSync(bomb, { level: 1 }), /more than the limit of 256 MB/],
  ];
  for (const [name, bytes, cause] of bad) {
    await tab.drop({ [name]: bytes });
    await tab.shows(new RegExp(`^${name}: .*${cause.source}`), '.notice.error');
    await tab.click('Dismiss');
  }
  await tab.drivesHold(DOS, '', '', '');
  await tab.shows('HALF TYPED');
});

test('markup in the name of a disk or a file stays text', async (t) => {
  const tab = await visitDos(t);
  const disk = Buffer.from(notes);
  disk.write('<B>X</B>', disk.indexOf('NOTES   TXT'));
  await tab.drop({ [`${MARKUP}.dsk`]: disk, [`${MARKUP}.xyz`]: [0x80] });
  await tab.drivesHold(DOS, `${MARKUP}.dsk`);
  await tab.notice(`${MARKUP}.xyz: `);
  await tab.openFiles(1);
  await tab.shows(MARKUP, '#disk-title');
  await tab.shows('<B>X', '#disk-files');
  await tab.click('Close');
  await tab.click('Library');
  await tab.shows(MARKUP, '#library-disks');
  assert.equal(await tab.page.locator('img[src=x], .listing b').count(), 0);
});

test('what is printed can be read and saved', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'notes.dsk': notes });
  await tab.drivesHold(DOS, 'notes.dsk');
  await tab.type('PRINT NOTES/TXT\n');
  await tab.shows('SECOND LINE', '#paper-end');
  await tab.shows(READY);
  await tab.click('Read the printout');
  await tab.shows('FIRST LINE\nSECOND LINE', '#printout-text');
  assert.match((await tab.download('Save as text')).bytes.toString(), /FIRST LINE\nSECOND LINE\n/);
  await tab.click('Tear off');
  await tab.shows('Nothing printed', '#printed');
});
