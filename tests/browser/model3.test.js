// The Model III in the page: switching to it and back, and carrying it in links and between visits.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { media, needs } from './site.js';
import { eventually, host, newProfile, READY, visit, visitDos } from './visitor.js';

// Writes the time on the screen, by a call that only a Model III has.
const CLOCK = Buffer.from('010a007021403fcd363018fe02020070', 'hex');
const TRSDOS = 'bdfc51-TRSDOS13.dmk';

test('a Model III program switches the machine, says so, and Reset switches it back', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'clock.cmd': CLOCK });
  await tab.notice('it is for the Model III, so the machine is now one');
  await tab.shows('00:00:0');
  await tab.page.click('#reset');
  await tab.shows(READY);
});

test('the address and Settings choose the model, and a link carries it', async (t) => {
  const tab = await visit(t, `?model=3&type=${encodeURIComponent('\\n\\nPRINT PEEK(293)\\n')}`);
  await tab.shows(' 73');
  const link = new URL(await tab.shareLink());
  const friend = await visit(t, link.hash);
  await eventually(async () => assert.equal(await friend.call('model'), 3));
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
