// The debugger panel.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dataDisk } from './guests.js';
import { eventually, READY, visitDos } from './visitor.js';

async function openDebugger(t) {
  const tab = await visitDos(t, '', { viewport: { width: 1440, height: 900 } });
  const loaded = () => tab.page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('debugger/')));
  assert.equal(await loaded(), false);
  await tab.click('Debugger');
  await tab.shows('Running', '#debug-state');
  assert.equal(await loaded(), true);
  return tab;
}

async function enter(tab, selector, text) {
  await tab.page.fill(selector, text);
  await tab.page.keyboard.press('Enter');
}

const CURRENT_LINE = '#code [aria-current=true]';

test('break at @OPEN, see the filespec, step, and step back', async (t) => {
  const tab = await openDebugger(t);
  await enter(tab, '#break-address', '@OPEN');
  await tab.shows('execute 4424 @OPEN', '#breakpoints');
  await tab.type('NOSUCH\n');
  await tab.shows('Stopped', '#debug-state');
  await tab.shows(/^4424.*@OPEN/, CURRENT_LINE);
  await tab.shows('DE"NOSUCH/CMD', '#registers');

  await tab.click('Step');
  await tab.shows(/^(?!4424)/, CURRENT_LINE);
  await tab.click('Step back');
  await tab.shows(/^4424/, CURRENT_LINE);
  await tab.click('Step back');
  await tab.shows(/(CALL|JP) +(\w+,)?@OPEN/, CURRENT_LINE);

  await tab.click('Debugger');
  await tab.click('Continue from here');
  await tab.shows(new RegExp(`NOT[^]*${READY}`));
});

test('memory and registers can be edited, and a watchpoint stops the machine', async (t) => {
  const tab = await openDebugger(t);
  await enter(tab, '#memory-address', '3C00');
  await tab.shows(/^3C00/, '#memory');
  await tab.page.getByLabel('Byte 00').click();
  await tab.page.keyboard.type('4f4b');
  await tab.shows(/^OK/);

  await tab.page.selectOption('#break-kind', 'write');
  await enter(tab, '#break-address', '3C00..3FFF');
  await tab.type('Z');
  await tab.shows(/Stopped.*3[C-F]/, '#debug-state');
  await enter(tab, '#registers [aria-label=IY]', 'BEEF');
  await tab.click('Commands');
  await enter(tab, '#console-line', 'registers');
  await tab.shows(/IY.BEEF/, '#console');
});

test('the trace shows DOS calls and controller commands', async (t) => {
  const tab = await openDebugger(t);
  await tab.click('DOS trace');
  await tab.page.check('#trace-fdc');
  await tab.type('NOSUCH\n');
  await tab.shows(/@OPEN "NOSUCH\/CMD.*-> 24/, '#trace');
  await tab.shows(/read sector/i, '#trace');
});

test('the map finds a file\'s sectors, shows their bytes, and follows the head', async (t) => {
  const tab = await openDebugger(t);
  await tab.drop({ 'data.dsk': dataDisk({ 'FINDME/TXT': 'NEEDLE IN HERE\n'.repeat(100) }) });
  await tab.drivesHold('Granule DOS', 'data.dsk');
  await tab.click('Disk map');
  await tab.page.selectOption('#map-drive', 'Drive 1');
  await tab.click('FINDME/TXT');
  await tab.shows('NEEDLE IN HERE', '#map-bytes');
  assert.equal(await tab.page.locator('#map .sector:not(.faded)').count(), 10, 'two granules');
  assert.equal(await tab.page.locator('#map .marked').count(), 10, 'the directory track');
  await tab.page.locator('#map .sector', { hasText: 'Track 17, sector 0 ' }).click();
  await tab.shows(/DIR\/SYS.*single density.*mark FA/, '#map-detail');

  const headPlace = () => tab.page.getAttribute('#map .head', 'x');
  const before = await headPlace();
  await tab.type('DIR :1\n');
  await eventually(async () => assert.notEqual(await headPlace(), before));
});
