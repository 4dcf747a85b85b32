// A link gives the friend what the sender is looking at. Each is opened in a clean profile.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { basicTape, dataDisk, greeter, systemTape } from './guests.js';
import { put } from './library.js';
import { eventually, host, visit, visitDos } from './visitor.js';

const DOS = 'Granule DOS';
const games = dataDisk({
  'ONE/CMD': greeter('GAME ONE PLAYS', true), 'TWO/CMD': greeter('GAME TWO PLAYS', true), 'NOISE/DAT': randomBytes(9000),
});

/** Shares, checks the sentence and the link's length, and returns the friend's tab once it shows `output`. */
async function send(t, sender, sentence, output, longest = 400) {
  const link = await sender.shareLink();
  await sender.shows(sentence, '#share-summary');
  await sender.click('Close');
  assert.ok(link.length <= longest, `${link.length} characters`);
  const friend = await visit(t, link);
  await friend.shows(output);
  return Object.assign(friend, { link });
}

async function changeLink(sender, change) {
  const before = await sender.page.inputValue('#share-link');
  await change(sender.page);
  await eventually(async () => assert.notEqual(await sender.page.inputValue('#share-link'), before));
  return sender.page.inputValue('#share-link');
}

test('a screenful of unsaved ROM BASIC runs from a link of under 2,000 characters', async (t) => {
  const sender = await visitDos(t);
  await sender.click('Start ROM BASIC');
  await sender.shows(/READY\s+>/);
  const noise = Array.from({ length: 15 }, (_, line) => `${line + 1}0 REM ${randomBytes(60).map((byte) => 48 + byte % 43).subarray(0, 55)}\n`);
  await sender.paste(`${noise.join('')}200 PRINT "ROM";6*7\n`);
  await sender.shows('6*7');
  await sender.waitsForKey();
  await send(t, sender, 'Your friend gets your BASIC program, running.', 'ROM 42', 2000);
});

test('unsaved Disk BASIC arrives in Disk BASIC, with the disks only if it reads them', async (t) => {
  const sender = await visitDos(t);
  await put(sender, 'private.txt');
  await sender.paste('BASIC\n10 PRINT "DISK";6*7\n');
  await sender.shows('6*7');
  await sender.waitsForKey();
  const friend = await send(t, sender, 'your BASIC program, running.', 'DISK 42');
  assert.ok(!await friend.call('file_exists', 0, 'PRIVATE/TXT'));
  await friend.paste('PRINT &H2A;"IN HEX"\n');
  await friend.shows('42 IN HEX');

  await sender.paste('20 OPEN "I",1,"PRIVATE/TXT":LINE INPUT#1,A$:PRINT "READ ";A$\n');
  await sender.waitsForKey();
  await send(t, sender, `running, with ${DOS}.`, /READ private\.txt/i, 600);
});

test('a dropped /CMD runs from a link, after a reload too, and from a shared file', async (t) => {
  const sender = await visitDos(t);
  await sender.drop({ 'game.cmd': greeter('DROPPED AND PLAYING', true) });
  await sender.shows('DROPPED AND PLAYING');
  await sender.page.reload();
  await sender.shows('DROPPED AND PLAYING');
  const friend = await send(t, sender, 'game.cmd, running.', 'DROPPED AND PLAYING');
  assert.equal(await friend.shareLink(), friend.link, 'it can be passed on');
  const { name, bytes } = await friend.download('Save as a file');
  await sender.click('Switch off and on');
  await sender.shows(/^(?![^]*DROPPED)/);
  await sender.drop({ [name]: bytes });
  await sender.shows('DROPPED AND PLAYING');
});

test('a shared tape starts, whether or not the sender has run it', async (t) => {
  const sender = await visitDos(t);
  await sender.drop({ 'basic.cas': basicTape('BASIC FROM TAPE') }, '#deck');
  await sender.shows('basic.cas', '#tape-name');
  await send(t, sender, 'the tape basic.cas, running.', 'BASIC FROM TAPE');
  await sender.drop({ 'code.cas': systemTape('CODE FROM TAPE') });
  await sender.shows('CODE FROM TAPE');
  await send(t, sender, 'the tape code.cas, running.', 'CODE FROM TAPE');
});

test('one game travels without its disk, and another can be picked', async (t) => {
  const sender = await visitDos(t);
  await sender.drop({ 'games.dsk': games });
  await sender.drivesHold(DOS, 'games.dsk');
  await sender.type('TWO\n');
  await sender.shows('GAME TWO PLAYS');
  await (await send(t, sender, 'Your friend gets TWO/CMD, running.', 'GAME TWO PLAYS')).drivesHold(DOS, '');

  await sender.shareLink();
  await changeLink(sender, (page) => page.selectOption('#share-opening', { label: 'ONE/CMD on games.dsk' }));
  const friend = await visit(t, await changeLink(sender, (page) => page.check('#share-media')));
  await friend.shows('GAME ONE PLAYS');
  await friend.drivesHold(DOS, 'games.dsk');
});

test('a disk from a URL travels as that URL until it changes', async (t) => {
  const address = host('games.dsk', games);
  const archive = host('set.zip', zipSync({ 'a.dsk': dataDisk(), 'my b.dsk': games }));
  const sender = await visitDos(t, `?disk1=${address}&disk2=${archive}`);
  await sender.drivesHold(DOS, 'games.dsk', 'a.dsk', 'my b.dsk');
  await sender.click('Eject drive 2');
  await sender.click('Write-protect drive 3');
  const friend = await send(t, sender, /with Granule DOS, games\.dsk,? and my b\.dsk \(fetched from 127/, 'READY');
  assert.ok(friend.link.includes(`disk1=${address}`));
  await friend.drivesHold(DOS, 'games.dsk', '', 'my b.dsk');
  assert.equal(await friend.call('is_protected', 3), 1);
  await friend.click('Start ONE/CMD');
  await friend.shows('GAME ONE PLAYS');
  await (await send(t, friend, 'ONE/CMD, running (fetched', 'GAME ONE PLAYS')).drivesHold(DOS, 'games.dsk', '', '');

  await put(sender, 'new.txt', 1);
  assert.doesNotMatch(await sender.shareLink(), /disk1=/);
});

test('Share gives the embed code, and uses the share sheet where there is one', async (t) => {
  const sender = await visitDos(t, `?run=${host('hi.cmd', greeter('EMBEDDED'))}`, { prepare: () => {
    navigator.share = async (data) => { window.shared = data; };
  } });
  await sender.shows('EMBEDDED');
  const link = await sender.shareLink();
  await sender.click('Send…');
  await eventually(async () => assert.equal(await sender.page.evaluate(() => window.shared.url), link));
  const blog = await visit(t, host('blog.html', Buffer.from(`<!doctype html>${await sender.page.inputValue('#share-embed')}`)));
  const frame = blog.page.frameLocator('iframe');
  await eventually(async () => assert.match(await frame.locator('#screen-text').textContent(), /EMBEDDED/));
  assert.ok(await frame.locator('#show-share').isHidden());
});
