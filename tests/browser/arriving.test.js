// Nobody needs a DOS command to play.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { basicTape, dataDisk, echoer, greeter } from './guests.js';
import { choose } from './library.js';
import { media, needs } from './site.js';
import { host, site, visit, visitDos } from './visitor.js';

const games = dataDisk({
  'ONE/CMD': greeter('GAME ONE PLAYS', true), 'SUM/BAS': '10 PRINT "SUM";6*7\n', 'ECHO/CMD': echoer, 'NOTES/TXT': 'NO PROGRAM\n',
});
const archive = zipSync({
  'a.cmd': greeter('MEMBER A PLAYS'), 'set/b.cas': basicTape('MEMBER B PLAYS'), 'echo.cmd': echoer, README: Buffer.from('Hello'),
});

async function listed(tab) {
  await tab.page.waitForSelector('#programs');
  return tab.page.locator('#programs div button').allTextContents();
}

test('a data disk shows its programs, dropped or linked, and one tap runs one', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'games.dsk': games });
  assert.deepEqual(await listed(tab), ['ECHO/CMD', 'ONE/CMD', 'SUM/BAS']);
  await tab.type('D');
  assert.ok(await tab.page.isHidden('#programs'), 'it gives way to typing');
  await tab.click('Programs');
  await tab.click('Start SUM/BAS');
  await tab.shows('SUM 42');

  const phone = await visit(t, `?disk1=${host('games.dsk', games)}`, { viewport: { width: 390, height: 664 }, hasTouch: true });
  await phone.page.tap('[aria-label="Start ONE/CMD"]');
  await phone.shows('GAME ONE PLAYS');
  assert.equal(await phone.text('#notices'), '');
});

test('an archive shows its programs, dropped or linked, and discards none', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'set.zip': archive });
  assert.deepEqual((await listed(tab)).sort(), ['a.cmd', 'b.cas', 'echo.cmd']);
  await tab.click('Start b.cas');
  await tab.shows('MEMBER B PLAYS');
  await tab.click('Programs');
  await tab.click('Start a.cmd');
  await tab.shows('MEMBER A PLAYS');
  await tab.page.goto(`${site.url}?run=${host('set.zip', archive)}`);
  assert.equal((await listed(tab)).length, 3);
});

test('start= picks a program from a disk or an archive, and args= is its command line', async (t) => {
  const [disk, zip] = [host('games.dsk', games), host('set.zip', archive)];
  const tab = await visit(t);
  for (const [query, output] of [
    [`disk1=${disk}&start=sum`, 'SUM 42'],
    [`run=${disk}&start=ECHO/CMD&args=FROM A DISK`, 'GOT FROM A DISK'],
    [`run=${zip}&start=B/CAS`, 'MEMBER B PLAYS'],
    [`run=${zip}&start=echo.cmd&args=FROM A ZIP`, 'GOT FROM A ZIP'],
    [`run=${host('echo.cmd', echoer)}&args=ALONE`, 'GOT ALONE'],
  ]) {
    await tab.page.goto(`${site.url}?${query}`);
    await tab.shows(output);
    assert.ok(await tab.page.isHidden('#programs'));
  }
  await tab.page.goto(`${site.url}?disk1=${disk}&start=ABSENT`);
  await tab.notice('ABSENT: ');
  assert.equal((await listed(tab)).length, 3);
});

test('after Files and Run by keyboard, SPACE goes to the game', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'games.dsk': games });
  await tab.drivesHold('Granule DOS', 'games.dsk');
  for (const control of ['[data-drive="1"] .label', '[aria-label="Run SUM/BAS"]']) {
    await tab.page.focus(control);
    await tab.page.keyboard.press('Enter');
  }
  await tab.shows(/SUM 42\s+READY/);
  await tab.waitsForKey();
  await tab.page.keyboard.press('Space');
  await tab.page.keyboard.press('X');
  await tab.shows('> X');
  assert.ok(await tab.page.isHidden('#disk'));
});

test('a program from the list gets the DOS that it needs', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Eject drive 0');
  await tab.drop({ 'games.dsk': games });
  await tab.click('Start SUM/BAS');
  await tab.shows('SUM 42');
});

for (const [name, prompt] of [['ldos531.jv1', /Ready/i], ['26a063-esnd-03.dmk', /NEWDOS\/80 READY/]]) {
  test(`${name} asks for the date, and takes the answer that is offered`, needs(name), async (t) => {
    const tab = await visit(t, `?disk0=${host(name, media(name))}`);
    await tab.notice('asks for the date');
    await choose(tab, 'Answer 01/01/86');
    await tab.shows(prompt);
    await tab.shows(/^(?!.*asks for)/, '#notices');
  });
}

test('a program that asks for the date is left to its user', async (t) => {
  const tab = await visitDos(t);
  await tab.paste('BASIC\n10 INPUT "THE DATE";A$\nRUN\n');
  await tab.shows(/THE DATE\? /);
  await tab.waitsForKey();
  await tab.frames(10);
  assert.equal(await tab.text('#notices'), '');
});
