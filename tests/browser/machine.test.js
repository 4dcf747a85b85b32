// The running machine: real software, picture, sound, speed and settings.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { greeter, MATRIX_ROM, shownBytes, TICK_ROM, TONE_ROM } from './guests.js';
import { media, needs } from './site.js';
import { eventually, host, READY, visit, visitDos } from './visitor.js';

// Records the loudest sample that has been handed to the speakers.
function listen() {
  const create = AudioContext.prototype.createScriptProcessor;
  AudioContext.prototype.createScriptProcessor = function (...args) {
    const node = create.apply(this, args);
    queueMicrotask(() => node.addEventListener('audioprocess', ({ outputBuffer }) => {
      window.blockPeak = Math.max(...outputBuffer.getChannelData(0));
      window.peak = Math.max(window.peak ?? 0, window.blockPeak);
    }));
    return node;
  };
}

const hears = (tab) => eventually(async () => assert.ok(await tab.page.evaluate(() => window.peak) > 0.05));

async function answerLdos(tab) {
  await tab.shows('Date ?');
  await tab.type('12/20/86\n');
  await tab.shows('Time ?');
  await tab.type('12:00:00\n');
  await tab.shows('LDOS Ready');
  await tab.waitsForKey();
}

// The brightest pixel of the canvas, as [red, green, blue], and how many colours it has.
const palette = (tab) => tab.page.evaluate(() => {
  const { data } = document.querySelector('#canvas').getContext('2d').getImageData(0, 0, 768, 576);
  const colours = [...new Set(new Uint32Array(data.buffer))].map((pixel) => [0, 8, 16].map((shift) => pixel >> shift & 255));
  return { count: colours.length, brightest: colours.sort((a, b) => b[1] - a[1])[0] };
});

test('a dropped LDOS disk boots and lists its directory', needs('ldos531.jv1'), async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'ldos531.jv1': media('ldos531.jv1') });
  await answerLdos(tab);
  await tab.type('DIR :0\n');
  await tab.shows('Drive :0 LDOS531  07/14/91  35S1');
});

test('SEADRAG starts from linked disks, with sound', needs('ldos531.jv1', 'aigames2.jv1'), async (t) => {
  const [dos, games] = ['ldos531.jv1', 'aigames2.jv1'].map((name) => host(name, media(name)));
  const tab = await visit(t, `?disk0=${dos}&disk1=${games}`, { prepare: listen });
  await answerLdos(tab);
  await tab.type('SEADRAG\n');
  await tab.shows('BY: Wayne Westmoreland & Terry Gilman');
  await eventually(async () => {
    for (const key of ['Enter', '1', 'Space']) await tab.page.keyboard.press(key, { delay: 150 });
    assert.ok(await tab.page.evaluate(() => window.peak) > 0.05);
  });
});

test('the file button runs a program with the DOS resident, and reset restarts', async (t) => {
  const tab = await visitDos(t);
  await tab.page.setInputFiles('#file-input', { name: 'hi.cmd', mimeType: '', buffer: greeter('HELLO FROM A FILE') });
  await tab.shows('HELLO FROM A FILE');
  await tab.click('RESET');
  await tab.shows(new RegExp(`^(?![^]*HELLO)[^]*${READY}`));
});

test('sound starts at the first gesture, and mute silences it', async (t) => {
  const tab = await visit(t, `?rom=${host('tone.rom', TONE_ROM)}`, { prepare: listen });
  await tab.shows(/\n/);
  assert.equal(await tab.page.evaluate(() => window.peak), undefined);
  await tab.page.keyboard.press('a');
  await hears(tab);
  await tab.click('Mute');
  await eventually(async () => assert.equal(await tab.page.evaluate(() => window.blockPeak), 0));
});

// Frames come only when the test calls runFrames.
function takeOverFrames() {
  let callbacks = [];
  let now = 0;
  window.requestAnimationFrame = (callback) => callbacks.push(callback);
  window.runFrames = (count, hertz) => {
    for (let frame = 0; frame < count; frame++) {
      now += 1000 / hertz;
      const due = callbacks;
      callbacks = [];
      for (const callback of due) callback(now);
    }
    return document.querySelector('#screen-text').textContent;
  };
}

async function tickCounter(t) {
  const tab = await visit(t, `?rom=${host('tick.rom', TICK_ROM)}`, { prepare: takeOverFrames });
  const ticksAfter = async (count, hertz) => {
    const [high, low] = shownBytes(await tab.page.evaluate((args) => window.runFrames(...args), [count, hertz]), 2);
    return high * 256 + low;
  };
  await eventually(async () => assert.ok(await ticksAfter(1, 40) > 0));
  const start = await ticksAfter(1, 80); // half way between two ticks
  let last = start;
  return { tab, ticks: async (count, hertz) => -last + (last = await ticksAfter(count, hertz)) };
}

test('ten seconds are 400 ticks at 30, 60 and 144 Hz', async (t) => {
  const { ticks } = await tickCounter(t);
  for (const hertz of [30, 60, 144]) assert.equal(await ticks(10 * hertz, hertz), 400);
});

test('pause stops time and turbo hurries it', async (t) => {
  const { tab, ticks } = await tickCounter(t);
  await tab.page.dispatchEvent('#pause', 'click');
  assert.equal(await ticks(60, 60), 0);
  assert.equal(await tab.page.getAttribute('#pause', 'aria-pressed'), 'true');
  await tab.page.dispatchEvent('#pause', 'click');
  await tab.page.dispatchEvent('#turbo', 'click');
  assert.ok(await ticks(6, 60) > 4 * 4);
});

test('a paused machine goes on when it is refitted', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Pause');
  await tab.click('Start ROM BASIC');
  await tab.shows('READY\n>');
});

test('a hidden tab finishes its disk work, saves it, and rests', async (t) => {
  const tab = await visitDos(t, '?fast=0');
  await tab.type('DUMP CORE/CIM (START=X\'7000\',END=X\'8000\')\n');
  await eventually(async () => assert.match(await tab.screen(), /8000'\)/));
  await tab.setHidden(true);
  await tab.shows(new RegExp(`8000'\\)[^]*${READY}`));
  await tab.saved();
  await eventually(async () => assert.equal(await tab.call('light', 0), 0));
  const seconds = await tab.call('seconds');
  await tab.frames(20);
  assert.equal(await tab.call('seconds'), seconds);
});

test('an unchanged screen is not redrawn', async (t) => {
  const tab = await visit(t, `?rom=${host('matrix.rom', MATRIX_ROM)}`);
  await tab.shows('AAAA');
  await tab.page.evaluate(() => {
    const context = document.querySelector('#canvas').getContext('2d');
    window.draws = 0;
    context.putImageData = () => window.draws++;
  });
  await tab.frames(20);
  assert.equal(await tab.page.evaluate(() => window.draws), 0);
  await tab.page.evaluate(() => window.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', code: 'KeyA' })));
  await tab.frames(2);
  assert.ok(await tab.page.evaluate(() => window.draws) > 0, 'a key reaches the canvas within two frames');
});

test('the picture is 4:3 in three phosphors, flat or as a CRT, and can be saved', async (t) => {
  const tab = await visitDos(t);
  const { width, height } = await tab.page.locator('#canvas').boundingBox();
  assert.ok(Math.abs(width / height - 4 / 3) < 0.01);
  assert.ok((await palette(tab)).count > 2);
  await tab.click('Settings');
  await tab.page.uncheck('[name=crt]');
  for (const [phosphor, brightest] of [['green', [88, 255, 140]], ['amber', [255, 184, 56]], ['white', [226, 238, 255]]]) {
    await tab.page.selectOption('[name=phosphor]', phosphor);
    await eventually(async () => assert.deepEqual(await palette(tab), { count: 2, brightest }));
  }
  await tab.click('Close');
  const { name, bytes } = await tab.download('Screenshot');
  assert.deepEqual([name, bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)], ['granule.png', 'PNG', 768]);
});

test('full screen shows the bare screen', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Full screen');
  await tab.page.waitForSelector('.devices', { state: 'hidden' });
  await tab.page.evaluate(() => document.exitFullscreen());
  await tab.page.waitForSelector('.devices');
});

test('settings refit the machine and are remembered, and so is a ROM', async (t) => {
  const tab = await visitDos(t);
  const config = () => tab.page.evaluate(async () => (await import('./js/core.js')).askJson('config'));
  await tab.click('Settings');
  await tab.page.selectOption('[name=ram]', '32');
  await tab.page.selectOption('[name=doubler]', 'tandy');
  await tab.page.uncheck('[name=lowercase]');
  await tab.drop({ 'matrix.rom': MATRIX_ROM });
  await tab.shows('matrix.rom', '#rom-name');
  await tab.page.reload();
  await tab.shows('AAAAAAAAAAAAAAAA');
  assert.deepEqual(await config(), { model: 'auto', ram: 32, doubler: 'tandy', lowercase: false, controller: true });
  await tab.click('Settings');
  await tab.click('Use Granule’s');
  await tab.shows(READY);
});
