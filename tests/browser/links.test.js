// Shared links and files, and the parameters of the page's address.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { deflateSync, inflateSync } from 'node:zlib';
import { dataDisk, greeter, inspect, MATRIX_ROM } from './guests.js';
import { built, ROOT, serveSite } from './site.js';
import { eventually, host, READY, site, visit, visitDos } from './visitor.js';

const DOS = 'Granule DOS';
const FIRST_RELEASE_FREE = 26_880; // bytes on its system disk

const fragmentOf = (content) => `#v1.${deflateSync(content).toString('base64url')}`;
const contentOf = (link) => inflateSync(Buffer.from(link.split('#v1.')[1], 'base64url'));

test('a file made with BUILD travels in a link, with the settings and a command', async (t) => {
  const sender = await visitDos(t, '?phosphor=amber&ram=32');
  await sender.build('NOTE/TXT', 'CARRIED BY A LINK');
  const plain = await sender.shareLink();
  await sender.page.fill('#share-command', 'LIST NOTE/TXT');
  await eventually(async () => assert.notEqual(await sender.page.inputValue('#share-link'), plain));
  const link = await sender.page.inputValue('#share-link');
  await sender.shows(`${link.length} characters`, '#share-length');

  const receiver = await visit(t, link);
  await receiver.shows('CARRIED BY A LINK');
  await receiver.click('Settings');
  assert.deepEqual([await receiver.page.inputValue('[name=phosphor]'), await receiver.page.inputValue('[name=ram]')], ['amber', '32']);
});

test('the system disk with 2 KB of prose is a link of under 2,000 characters', async (t) => {
  const tab = await visitDos(t);
  const prose = readFileSync(join(ROOT, 'docs/page.md'), 'latin1').split('\n').filter((line) => /^[A-Za-z][ -~]*$/.test(line)).join('\n');
  assert.ok(prose.length >= 2048);
  await tab.drop({ 'prose.txt': prose.slice(0, 2048) }, '.bay[data-drive="0"]');
  await tab.notice('PROSE/TXT');
  const { length } = await tab.shareLink();
  assert.ok(length > 1000 && length < 2000, `${length} characters`);
});

test('a link of version 1 keeps opening', async (t) => {
  const changes = Buffer.from('\x01DGONE/CMD\0WOLD/TXT\0\x0e\0\0\0FROM THE PAST\r', 'latin1');
  const manifest = { bays: [{ name: 'Old', changes: '0' }], type: 'LIST OLD/TXT\n', files: [['0', changes.length]] };
  const tab = await visit(t, `${fragmentOf(Buffer.concat([Buffer.from(`${JSON.stringify(manifest)}\n`), changes]))}).`);
  await tab.shows('FROM THE PAST');
});

test('a link of version 1 that filled the first release\'s system disk arrives whole', async (t) => {
  const content = Buffer.from('EVERY GRANULE USED\r'.repeat(4000)).subarray(0, FIRST_RELEASE_FREE);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(content.length);
  const changes = Buffer.concat([Buffer.from('\x01WFULL/TXT\0'), size, content]);
  const manifest = { bays: [{ name: DOS, changes: '0' }], files: [['0', changes.length]] };
  const tab = await visitDos(t, fragmentOf(Buffer.concat([Buffer.from(`${JSON.stringify(manifest)}\n`), changes])));
  await tab.openFiles(0);
  const { bytes } = await tab.download('DMK');
  assert.equal(inspect(bytes, 'get', 'FULL/TXT', '-'), content.toString());
  for (const name of inspect(built('system.dsk'), 'ls').match(/^\w+\/\w+/gm)) assert.ok(inspect(bytes, 'ls').includes(name), name);
});

test('a long link is offered as a file, and both open', async (t) => {
  const sender = await visitDos(t);
  await sender.drop({ 'big.dsk': dataDisk({ 'NOISE/DAT': randomBytes(9000), 'HI/CMD': greeter('FROM THE SECOND DISK') }) });
  await sender.drivesHold(DOS, 'big.dsk');
  await sender.click('Write-protect drive 1');
  const link = await sender.shareLink();
  await sender.shows('too long for most chat and mail', '#share-length');
  await sender.page.fill('#share-command', 'HI');
  const file = await sender.download('Save as a file');

  const byLink = await visitDos(t, link);
  await byLink.drivesHold(DOS, 'big.dsk');
  await byLink.page.waitForSelector('[data-drive="1"] .protect[aria-pressed=true]');
  const byFile = await visitDos(t);
  await byFile.drop({ [file.name]: file.bytes });
  await byFile.shows('FROM THE SECOND DISK');
});

test('a user\'s ROM stays out of the link', async (t) => {
  const sender = await visitDos(t);
  await sender.drop({ 'secret.rom': MATRIX_ROM });
  await sender.shows('AAAAAAAA');
  const link = await sender.shareLink();
  assert.deepEqual(JSON.parse(contentOf(link)), { bays: [{ name: DOS }], userRom: true, files: [] });
  await (await visitDos(t, link)).notice('ROM of their own');
});

test('a damaged, hostile or newer fragment is refused with its cause', async (t) => {
  const whole = fragmentOf('{"bays":[],"type":"TYPED"}\n');
  const refusals = [
    [whole.slice(0, -9), 'damaged or cut short'],
    ['#v1.*', 'damaged or cut short'],
    [fragmentOf('null\n'), 'damaged'],
    [fragmentOf('{"bays":[{"name":"x","image":"0"}],"files":[["0",3]],"type":"TYPED"}\nabc'), 'disk image'],
    [fragmentOf('{"bays":[],"program":{"name":"x","file":"p"},"type":"TYPED"}\n').replace('v1', 'v2'), 'damaged'],
    [fragmentOf(Buffer.alloc(200 << 20)), 'too large'],
    [whole.replace('v1', 'v3'), 'newer Granule'],
  ];
  const tab = await visit(t);
  for (const [fragment, cause] of refusals) {
    await tab.page.goto('about:blank');
    await tab.page.goto(site.url + fragment);
    await tab.notice(new RegExp(`This link cannot be opened: .*${cause}`));
    await tab.shows(READY);
    assert.equal(await tab.call('typing'), 0);
    assert.doesNotMatch(await tab.screen(), /TYPED/);
  }
});

test('?disk0 to ?disk3 fill the drives, ?type types, and ?run runs', async (t) => {
  const data = dataDisk({ 'HI/CMD': greeter('FROM DRIVE THREE') });
  const disks = [built('system.dsk'), dataDisk(), dataDisk(), data].map((bytes, drive) => `disk${drive}=${host(`d${drive}.dsk`, bytes)}`);
  const tab = await visit(t, `?${disks.join('&')}&type=hi%0A`);
  await tab.drivesHold('d0.dsk', 'd1.dsk', 'd2.dsk', 'd3.dsk');
  await tab.shows('FROM DRIVE THREE');
  await tab.page.goto(`${site.url}?run=${host('hi.cmd', greeter('RUN BY A LINK'))}`);
  await tab.shows('RUN BY A LINK');
});

test('a download shows its progress', async (t) => {
  const disk = dataDisk();
  const started = new Promise((resolve) => site.routes.set('/slow.dsk', (request, response) => {
    response.writeHead(200, { 'Content-Length': disk.length }).write(disk.subarray(0, disk.length / 2));
    resolve(response);
  }));
  const tab = await visit(t, '?disk1=/slow.dsk');
  await eventually(async () => assert.equal(await tab.page.getAttribute('#notices progress', 'value'), '0.5'));
  (await started).end(disk.subarray(disk.length / 2));
  await tab.drivesHold(DOS, 'slow.dsk');
});

test('a failed download says what to do', async (t) => {
  const elsewhere = await serveSite();
  t.after(elsewhere.close);
  elsewhere.routes.set('/private.dsk', dataDisk());
  site.routes.set('/huge.dsk', (request, response) => response.writeHead(200, { 'Content-Length': 2 ** 31 }).write('x'));
  const page = host('page.dsk', Buffer.from('<!doctype html><html><body>Sign in</body></html>'));
  const tab = await visitDos(t, `?disk0=/absent.dsk&disk1=${elsewhere.origin}/private.dsk&disk2=/huge.dsk&disk3=${page}`);
  await tab.notice(/absent\.dsk: not found.*Check the address/);
  await tab.notice(/private\.dsk: .*\(CORS\)\. Download the file yourself/);
  await tab.notice(/huge\.dsk: it is too large/);
  await tab.notice(/page\.dsk: .*(web page|HTML|not a)/);
});
