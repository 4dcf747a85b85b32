// Random actions in two tabs, against a model of the files that were saved. Every one must stay in the
// library, unless the visitor deleted it or continued from before it. SEED and ACTIONS choose another run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { basicTape, dataDisk, greeter, hardDisk, inspect } from './guests.js';
import { dragBack, openDos, stored } from './library.js';
import { built } from './site.js';
import { eventually, newProfile, READY } from './visitor.js';

const SEED = Number(process.env.SEED ?? 1);
const ACTIONS = Number(process.env.ACTIONS ?? 300);
const CHECK_EVERY = 50;
const HARD_BAY = 5;

const DISKS = { 'one.dsk': dataDisk(), 'two.dsk': dataDisk({ 'TWO/TXT': '2' }), 'boot.dsk': built('system.dsk') };
const HARD_DISK = hardDisk();
const OTHER_FILES = { 'hi.cmd': greeter('HI'), 'game.cas': basicTape('GAME'), 'sum.bas': '10 PRINT 1\n' };

let state = SEED;
const random = () => (state = state * 48271 % 0x7fffffff) / 0x7fffffff; // Lehmer's generator
const pick = (list) => list[Math.floor(random() * list.length)];
const anyDrive = () => pick([0, 1, 1, 2, 3]);
const anyBay = () => pick([0, 1, 1, 2, 3, HARD_BAY]);
const driveOf = (bay) => (bay === HARD_BAY ? 4 : bay);

/** The files that must be in the library: name -> { tab, clock } of the save. */
const model = new Map();
let saves = 0;
const newName = () => `F${++saves}X`;

/** Clicks one of the controls that match, whatever covers it. Resolves to whether there was one. */
const press = (tab, selector, text = '') => tab.page.evaluate(([wanted, label, part]) => {
  const controls = [...document.querySelectorAll(wanted)].filter((one) => one.checkVisibility() && one.textContent.match(label));
  controls[Math.floor(part * controls.length)]?.click();
  return controls.length > 0;
}, [selector, text, random()]);

const closeDialogs = (tab) => tab.page.evaluate(() => document.querySelectorAll('dialog[open]').forEach((dialog) => dialog.close()));

async function drop(tab, files, selector) {
  await tab.drop(files, selector);
  await tab.page.evaluate(async () => (await import('./js/drop.js')).inTurn(async () => undefined));
}

const dropOne = (tab, files, selector) => drop(tab, Object.fromEntries([pick(Object.entries(files))]), selector);

async function inLibrary(tab, selector, text) {
  await press(tab, '#show-library');
  await tab.page.waitForSelector('#library[open]');
  await tab.page.selectOption('#library-drive', String(anyDrive()));
  if (await press(tab, selector, text)) await tab.page.waitForSelector('#library', { state: 'hidden' });
  await closeDialogs(tab);
}

const holds = async (tab, bay, name) => await tab.call('is_filled', bay) && tab.call('file_exists', bay, name);

async function noteSave(tab, name) {
  model.set(name, { tab, clock: await tab.call('seconds') });
}

async function startDos(tab) {
  await press(tab, '[data-drive="0"] .eject');
  await press(tab, '#show-library');
  await tab.page.waitForSelector('#library[open]');
  await press(tab, '#library-system');
  await tab.page.waitForSelector('#library', { state: 'hidden' });
  await press(tab, '#start-dos');
  await press(tab, '.power');
  await tab.frames(2);
  await tab.shows(READY);
}

async function enter(tab, text) {
  await tab.paste(text);
  await tab.frames(2);
  await tab.waitsForKey();
}

// While it is saving, the page has the browser ask whether to leave.
async function reload(tab) {
  await tab.frames(2);
  await tab.shows(/Saved in this browser|No changes/, '#saved');
  await tab.page.reload();
  await eventually(() => tab.page.evaluate(async () => (await import('./js/drop.js')).inTurn(async () => undefined)));
}

// Each has a weight.
const ACTS = {
  saveInDos: [4, async (tab) => {
    await tab.call('pause', false);
    await tab.frames(2);
    if (!await tab.call('is_filled', 0) || !await holds(tab, 0, 'SYS0/SYS') || !/VTOS READY\s*_?\s*$/.test(await tab.screen())) await startDos(tab);
    const [name, bay] = [newName(), anyBay()];
    await enter(tab, `DUMP ${name}/DAT:${driveOf(bay)} (START=X'7000',END=X'7010')\n`);
    if (await holds(tab, bay, `${name}/DAT`)) await noteSave(tab, name);
  }],
  saveOnTape: [1, async (tab) => {
    if (!await press(tab, '#start-basic')) return;
    const name = newName();
    await enter(tab, `10 REM ${name}\nCSAVE "A"\n`);
    await tab.shows(/CSAVE "A"\s+READY/);
    await noteSave(tab, name);
  }],
  saveByDrop: [8, async (tab) => {
    const [name, bay] = [newName(), anyBay()];
    if (!await tab.call('is_filled', bay)) return;
    await drop(tab, { [`${name}.dat`]: name }, `.bay[data-bay="${bay}"]`);
    if (await holds(tab, bay, `${name}/DAT`)) await noteSave(tab, name);
  }],
  deleteFile: [1, async (tab) => {
    if (!await press(tab, `[data-drive="${anyDrive()}"] .label`)) return;
    const name = pick((await tab.page.locator('#disk-files .name').allTextContents()).filter((file) => /^F\d+X\//.test(file)));
    if (name && await press(tab, `[title="Delete ${name}"]`)) model.delete(name.split('/')[0]);
    await closeDialogs(tab);
  }],
  rewind: [10, async (tab) => {
    await tab.frames(2);
    await dragBack(tab, pick([1, 1, 0.8, 0.5]));
  }],
  continue: [2, async (tab) => {
    await dragBack(tab, pick([1, 0.6, 0.3]));
    const [clock, ago] = [await tab.call('seconds'), await tab.call('seconds_ago')];
    if (!await press(tab, '#past-continue')) return;
    for (const [name, save] of model) {
      if (save.tab === tab && save.clock >= clock && save.clock <= clock + ago + 0.01) model.delete(name);
    }
  }],
  reset: [2, (tab) => press(tab, '#reset')],
  power: [2, (tab) => press(tab, '.power')],
  pause: [1, (tab) => press(tab, '#pause')],
  dropDisk: [5, (tab) => dropOne(tab, DISKS)],
  dropOnDrive: [2, (tab) => dropOne(tab, DISKS, `.bay[data-drive="${anyDrive()}"]`)],
  dropHardDisk: [2, (tab) => drop(tab, { 'hard.hdv': HARD_DISK })],
  dropOther: [2, (tab) => dropOne(tab, OTHER_FILES)],
  eject: [2, (tab) => press(tab, '.eject, #tape-eject')],
  protect: [1, (tab) => press(tab, '.protect')],
  insert: [2, (tab) => inLibrary(tab, '#library-disks button', 'Insert')],
  newDisk: [1, (tab) => inLibrary(tab, '#library-blank, #library-system')],
  answerNotice: [4, async (tab) => {
    await press(tab, '.notice button', '^(Undo|Redo|Use|Start)');
    await tab.frames(3);
  }],
  setting: [3, async (tab) => {
    await press(tab, '#show-settings');
    await press(tab, pick(['[name=rewind]', '[name=rewind]:not(:checked)', '[name=rewind]:not(:checked)', '[name=lowercase]', '[name=controller]']));
    await closeDialogs(tab);
  }],
  reload: [1, reload],
  reloadInPast: [1, async (tab) => {
    await dragBack(tab);
    await reload(tab);
  }],
};

const WEIGHTED = Object.entries(ACTS).flatMap(([name, [weight]]) => Array(weight).fill(name));

async function check(tabs, log) {
  for (const tab of tabs.slice(1)) await stored(tab);
  const records = await stored(tabs[0]);
  const names = records.map(({ name }) => name);
  assert.deepEqual(names, [...new Set(names)], 'no two have one name');
  const kept = records.filter(({ image }) => image).map(({ kind, image }) => (kind === 'tape' ? image.toString('latin1') : inspect(image, 'ls'))).join();
  const lost = [...model.keys()].filter((name) => !kept.includes(name));
  assert.deepEqual(lost, [], `with SEED=${SEED}, lost ${lost} after:\n${log.join('\n')}`);
}

test(`${ACTIONS} random actions lose no saved file`, async (t) => {
  const profile = await newProfile(t);
  const tabs = [await openDos(profile), await openDos(profile)];
  const log = [];
  let tab = tabs[0];
  let inPast = 0;
  for (let step = 1; step <= ACTIONS; step++) {
    if (random() < 0.12) tab = pick(tabs);
    const name = pick(WEIGHTED);
    inPast += await tab.call('seconds_ago') > 0;
    log.push(`${step}: tab ${tabs.indexOf(tab)} ${name}, after ${saves} saves`);
    await ACTS[name][1](tab).catch((cause) => {
      throw new Error(`with SEED=${SEED}, the last of these failed:\n${log.slice(-10).join('\n')}`, { cause });
    });
    if (step % CHECK_EVERY === 0) await check(tabs, log);
  }
  await Promise.all(tabs.map(({ page }) => page.close()));
  const later = await profile.open();
  await later.shows(/./, '#saved');
  await check([later], log);
  t.diagnostic(`${model.size} files kept; ${inPast} actions began in the past`);
  assert.ok(model.size >= ACTIONS / 20 && inPast >= ACTIONS / 20, 'the run saved files and acted in the past');
});
