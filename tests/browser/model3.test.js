// The Model III in the page: switching to it and back, and carrying it in links and between visits.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { built, media, needs } from './site.js';
import { host, newProfile, READY, visit, visitDos } from './visitor.js';

// Writes the time on the screen, by a call that only a Model III has.
const CLOCK = Buffer.from('010a007021403fcd363018fe02020070', 'hex');
const TRSDOS = 'bdfc51-TRSDOS13.dmk';

/** A ROM that puts a character in the screen's corner. Where it starts tells its model. */
function romShowing(character, size, start) {
  const rom = Buffer.alloc(size);
  rom.set([0xf3, 0xaf, 0xc3, start & 0xff, start >> 8]); // DI; XOR A; JP start
  rom.set([0x3e, character.charCodeAt(0), 0x32, 0x00, 0x3c, 0x18, 0xfe], start); // LD A,character; LD (3C00H),A; JR $
  return rom;
}

test('a Model III program switches the machine, says so, and Reset switches it back', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'clock.cmd': CLOCK });
  await tab.notice('it is for the Model III, so the machine is now one');
  await tab.shows('00:00:0');
  await tab.shows(/Model\sIII/, '.masthead p');
  await tab.page.click('#reset');
  await tab.shows(READY);
});

test('the address and Settings choose the model, and a link carries it without keeping it', async (t) => {
  const tab = await visit(t, `?model=3&type=${encodeURIComponent('\\n\\nPRINT PEEK(293)\\n')}`);
  await tab.shows(' 73');
  const link = new URL(await tab.shareLink());
  const friend = await visit(t, link.hash);
  await friend.shows('Cass?');
  await friend.drop({ 'one.rom': romShowing('1', 0x3000, 0x100) });
  await friend.shows(/^1/);
});

test('each model keeps its own ROM between visits, and resumes on it', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'one.rom': romShowing('1', 0x3000, 0x100) });
  await tab.shows(/^1/);
  await tab.drop({ 'three.rom': romShowing('3', 0x3800, 0x3000) });
  await tab.shows(/^3/);
  await tab.page.evaluate(async () => (await import('./js/resume.js')).saveEverything());
  await tab.page.reload();
  await tab.notice('Resumed');
  await tab.shows(/^3/);
  await tab.click('Settings');
  await tab.shows('three.rom; as a Model I, one.rom', '#rom-name');
  await tab.click('Use Granule’s');
  await tab.shows('Cass?');
  await tab.page.selectOption('#settings [name=model]', 'Model I');
  await tab.shows(/^1/);
});

test('a Model III that was asked for takes a Model I system as data, and starts ROM BASIC', async (t) => {
  const tab = await visit(t, '?model=3');
  await tab.drop({ 'one.dsk': built('system.dsk') });
  await tab.notice(/does not start on a Model III.*one.dsk is in drive 1/);
  await tab.click('Start ROM BASIC');
  await tab.shows('READY');
});

test('a Model III disk starts from an address, and again on the next visit', needs(TRSDOS), async (t) => {
  const profile = await newProfile(t);
  const linked = await profile.open(`?disk0=${host(TRSDOS, media(TRSDOS))}`);
  await linked.shows('TRSDOS Ready');
  await linked.page.close();
  const tab = await profile.open();
  await tab.shows(READY);
  await tab.drop({ [TRSDOS]: media(TRSDOS) });
  await tab.shows('TRSDOS Ready');
  await tab.saved();
  await tab.page.reload();
  await tab.shows('TRSDOS Ready');
  assert.equal(await tab.call('model'), 3);
});
