// The add-on boards in the page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, READY, visit } from './visitor.js';

const ROM_BASIC = '?controller=0&type=%0A';

test('the DOS starts with the visitor’s own date, unless the clock is left out', async (t) => {
  const timezoneId = 'Pacific/Kiritimati';
  const today = () => new Date().toLocaleDateString('en-US', { timeZone: timezoneId, dateStyle: 'medium' });
  const before = today();
  const tab = await visit(t, '', { timezoneId });
  await tab.shows(READY);
  const [, date] = (await tab.text('#screen-text')).match(/([A-Z]+ +\d+, \d{4})/i);
  assert.ok([before, today()].map(Date.parse).includes(Date.parse(date)), date);
  await (await visit(t, '?clock=0')).shows('--NO DATE--');
});

test('a board is removed without a restart, and a link carries the choice', async (t) => {
  const tab = await visit(t, `${ROM_BASIC}A=5:PRINT INP(4)%0A`);
  await tab.shows('\n 0\n');
  await tab.page.click('#show-settings');
  await tab.page.uncheck('[name=hrg]');
  await tab.page.keyboard.press('Escape');
  await tab.type('PRINT A;INP(4)\n');
  await tab.shows(' 5  255');
  const friend = await visit(t, new URL(await tab.shareLink()).hash);
  await friend.page.click('#show-settings');
  await eventually(async () => assert.equal(await friend.page.isChecked('[name=hrg]'), false));
});

test('HRG1B dots reach the canvas', async (t) => {
  const tab = await visit(t, `${ROM_BASIC}OUT 2,255:OUT 3,47:OUT 5,63:PRINT 6*7%0A`);
  const cornerIsLit = () => tab.page.evaluate(() => {
    const canvas = document.querySelector('#canvas');
    return canvas.getContext('2d').getImageData(canvas.width - 4, canvas.height - 2, 1, 1).data[1] > 100;
  });
  await tab.shows(' 42');
  assert.equal(await cornerIsLit(), false);
  await tab.type('OUT 1,0\n');
  await eventually(async () => assert.ok(await cornerIsLit()));
});
