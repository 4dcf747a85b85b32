// Nothing takes the place of the present, or of the running machine, for good unless the visitor says so.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { basicTape, dataDisk, greeter, MATRIX_ROM } from './guests.js';
import { choose, chooseFile, dragBack, openDos, put, reachesPresent, storedFiles, storedNames } from './library.js';
import { built } from './site.js';
import { newProfile, READY, visitDos } from './visitor.js';

const DOS = 'Granule DOS';

async function inSettings(tab, change) {
  await tab.click('Settings');
  await change(tab.page);
  await tab.page.keyboard.press('Escape');
}

const dismissAll = (tab) => tab.page.locator('#notices').evaluate((list) => list.replaceChildren());

const ACTIONS_IN_THE_PAST = {
  reset: (tab) => tab.click('RESET'),
  power: (tab) => tab.click('Switch off and on'),
  unpause: (tab) => tab.page.click('#pause'),
  disk: (tab) => tab.drop({ 'other.dsk': dataDisk() }),
  program: (tab) => tab.drop({ 'hi.cmd': greeter('HI') }),
  file: (tab) => put(tab, 'late.txt'),
  paste: (tab) => tab.paste('\n'),
  protect: (tab) => tab.click('Write-protect drive 1'),
  eject: (tab) => tab.click('Eject drive 1'),
  memory: (tab) => inSettings(tab, (page) => page.selectOption('[name=ram]', '32')),
  recording: (tab) => inSettings(tab, (page) => page.uncheck('[name=rewind]')),
};

test('any action but Continue returns to the present first', async (t) => {
  const tab = await visitDos(t);
  for (const [name, act] of Object.entries(ACTIONS_IN_THE_PAST)) {
    await tab.waitsForKey();
    await tab.frames(3);
    await put(tab, `${name.slice(0, 8)}.txt`);
    await tab.frames(3);
    await dismissAll(tab);
    await dragBack(tab);
    assert.equal(await tab.call('file_exists', 0, `${name.slice(0, 8)}/TXT`), 0, 'the past has no such file');
    await act(tab);
    await reachesPresent(tab);
    assert.match(await storedFiles(tab, DOS), new RegExp(`${name.slice(0, 8)}/TXT`, 'i'), name);
    await tab.call('file_delete', 0, `${name.slice(0, 8)}/TXT`); // to leave room
  }
});

test('the debugger does not step over a later write, and Continue can be undone', async (t) => {
  const tab = await visitDos(t);
  await tab.build('KEPT/TXT', 'WRITTEN LATER');
  await dragBack(tab);
  await tab.click('Debugger');
  for (const button of ['[data-step=step]', '#debug-run']) {
    await tab.page.click(button);
    await tab.notice('written after this moment');
    await dismissAll(tab);
  }
  await tab.click('Continue from here');
  assert.ok(!(await tab.call('file_exists', 0, 'KEPT/TXT')));
  await choose(tab, 'Undo');
  await tab.shows('WRITTEN LATER');
  assert.match(await storedFiles(tab, DOS), /KEPT\/TXT/);
});

test('a reload in the past resumes the present', async (t) => {
  const tab = await openDos(await newProfile(t));
  await tab.type('NOT YET ENTERED');
  await tab.shows('NOT YET ENTERED');
  await dragBack(tab);
  await tab.shows(/^(?![^]*ENTERED)/);
  await tab.page.reload();
  await tab.shows('NOT YET ENTERED');
});

test('looking at the past makes no twin of a new tape', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Start ROM BASIC');
  await tab.shows(/READY\s+>/);
  await tab.paste('10 REM\nCSAVE "A"\n');
  await tab.shows(/CSAVE "A"\s+READY/);
  await tab.saved();
  await dragBack(tab);
  await tab.page.waitForSelector('#tape-open');
  await tab.click('Back to now');
  await tab.page.waitForSelector('#tape-eject');
  assert.equal((await storedNames(tab)).length, 1);
});

const REPLACEMENTS = {
  tape: (tab) => tab.drop({ 'game.cas': basicTape('FROM THE TAPE') }),
  'boot disk': (tab) => tab.drop({ 'boot.dsk': built('system.dsk') }),
  program: (tab) => tab.drop({ 'hi.cmd': greeter('HI') }),
  rom: (tab) => tab.drop({ 'matrix.rom': MATRIX_ROM, 'again.dsk': built('system.dsk') }),
  reset: (tab) => tab.click('RESET'),
  power: (tab) => tab.click('Switch off and on'),
  'rom basic': (tab) => tab.click('Start ROM BASIC'),
  memory: (tab) => inSettings(tab, (page) => page.selectOption('[name=ram]', '32')),
  async file(tab) {
    await tab.openFiles(0);
    await tab.click('Run CAVERN/CMD');
  },
};

async function typeProgram(tab) {
  await tab.paste('BASIC\n10 PRINT "NEVER";"SAVED"\n');
  await tab.shows('"SAVED"');
  await tab.waitsForKey();
}

test('whatever replaces unsaved BASIC can be undone from its notice', async (t) => {
  const tab = await visitDos(t);
  await typeProgram(tab);
  for (const [name, replace] of Object.entries(REPLACEMENTS)) {
    await replace(tab);
    await tab.shows(/^(?![^]*NEVER)/);
    await choose(tab, 'Undo');
    await tab.shows('NEVER');
    await tab.drivesHold(DOS, '');
    await dismissAll(tab);
    await tab.paste(`CLS:PRINT "${name}";:RUN\n`);
    await tab.shows(new RegExp(`${name}NEVERSAVED`, 'i'));
  }
  await tab.page.reload(); // the ROM and the memory that were undone must not come back
  await tab.shows('NEVERSAVED');
});

test('an undo keeps what was saved since, and can itself be undone', async (t) => {
  const tab = await visitDos(t);
  await typeProgram(tab);
  await tab.click('Switch off and on');
  await tab.shows(/^(?![^]*NEVER)[^]*READY/);
  await tab.build('SINCE/TXT', 'AFTER THE RESTART');
  await tab.click('Library');
  await tab.page.click('#library-earlier summary');
  await tab.page.click('#library-moments button');
  await tab.shows('NEVER');
  await tab.paste('SAVE "RESCUED/BAS"\n');
  await tab.shows(/RESCUED.BAS"\s+READY/);
  assert.match(await storedFiles(tab, DOS), /RESCUED\/BAS[^]*SINCE\/TXT/);
  await choose(tab, 'Redo');
  await tab.shows(new RegExp(`AFTER THE RESTART[^]*${READY}`));
  assert.deepEqual(await storedNames(tab), [DOS]);
  assert.ok(await tab.call('file_exists', 0, 'RESCUED/BAS'));
});

test('"Insert a tape" only inserts', async (t) => {
  const tab = await visitDos(t);
  await typeProgram(tab);
  await chooseFile(tab, 'Insert a tape', 'hi.cmd', greeter('HI'));
  await tab.notice('hi.cmd: it is not a tape');
  await chooseFile(tab, 'Insert a tape', 'game.cas', basicTape('FROM THE TAPE'));
  await tab.shows('game.cas', '#tape-name');
  await tab.paste('RUN\n');
  await tab.shows('NEVERSAVED');
  await choose(tab, 'Run it');
  await tab.shows('FROM THE TAPE');
});
