// Keyboards of every kind, pasting and gamepads.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { holds, visitMatrix } from './matrix.js';
import { eventually, READY, visit, visitDos } from './visitor.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Sends a key event as another layout would. Resolves to whether the page took it. */
const send = (tab, type, init) => tab.page.evaluate(([name, given]) =>
  !document.activeElement.dispatchEvent(new KeyboardEvent(name, { ...given, bubbles: true, cancelable: true })), [type, init]);

const SHIFT = { key: 'Shift', code: 'ShiftLeft', shiftKey: true };

const LAYOUTS = {
  US: [
    [[SHIFT, { key: ':', code: 'Semicolon', shiftKey: true }], [':']],
    [[SHIFT, { key: '@', code: 'Digit2', shiftKey: true }], ['@']],
    [[SHIFT, { key: 'D', code: 'KeyD', shiftKey: true }], ['D']],
    [[{ key: '=', code: 'Equal' }], ['-', 'SHIFT']],
  ],
  German: [
    [[{ key: 'z', code: 'KeyY' }], ['Z']],
    [[SHIFT, { key: '/', code: 'Digit7', shiftKey: true }], ['/']],
    [[{ key: 'AltGraph', code: 'AltRight' }, { key: '@', code: 'KeyQ', modifierAltGraph: true }], ['@']],
    [[{ key: '@', code: 'KeyQ', ctrlKey: true, altKey: true }], ['@']],
  ],
  French: [
    [[{ key: 'a', code: 'KeyQ' }], ['A']],
    [[SHIFT, { key: '1', code: 'Digit1', shiftKey: true }], ['1']],
    [[{ key: '(', code: 'Digit5' }], ['8', 'SHIFT']],
    [[{ key: '#', code: 'Digit3', modifierAltGraph: true }], ['3', 'SHIFT']],
  ],
  Dvorak: [
    [[{ key: 'o', code: 'KeyS' }], ['O']],
    [[{ key: '\'', code: 'KeyQ' }], ['7', 'SHIFT']],
  ],
};

test('what is typed is what the guest gets, on four layouts', async (t) => {
  const tab = await visitMatrix(t);
  for (const [presses, keys] of Object.values(LAYOUTS).flat()) {
    for (const press of presses) await send(tab, 'keydown', press);
    await holds(tab, ...keys);
    for (const { code } of presses) await send(tab, 'keyup', { code, key: 'changed since' });
    await holds(tab);
  }
});

test('SHIFT alone and several keys reach a game, and none sticks after a blur', async (t) => {
  const tab = await visitMatrix(t);
  await tab.page.keyboard.down('Shift');
  await holds(tab, 'SHIFT');
  for (const key of ['ArrowUp', 'ArrowLeft', 'Space', 'Escape', 'Home']) await tab.page.keyboard.down(key);
  await holds(tab, 'CLEAR', 'BREAK', 'UP', 'LEFT', 'SPACE', 'SHIFT');
  await tab.page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await holds(tab);
});

test('capitals press SHIFT when that is set', async (t) => {
  const tab = await visitMatrix(t, {}, '&capitals=1');
  await tab.page.keyboard.down('D');
  await holds(tab, 'D', 'SHIFT');
});

test('browser shortcuts and the page\'s own fields are left alone', async (t) => {
  const tab = await visitMatrix(t);
  for (const press of [{ key: 'r', ctrlKey: true }, { key: 'l', metaKey: true }, { key: 'ArrowLeft', altKey: true }, { key: 'F5' }, { key: 'Tab' }]) {
    assert.equal(await send(tab, 'keydown', press), false, press.key);
  }
  await tab.click('Share');
  await tab.page.waitForSelector('#share[open]');
  await tab.page.focus('#share-command');
  await tab.page.keyboard.down('x');
  assert.equal(await tab.page.inputValue('#share-command'), 'x');
  await tab.frames(3);
  await holds(tab);
});

test('presses shorter than a frame all count, in order', async (t) => {
  const tab = await visitDos(t);
  await tab.waitsForKey();
  await tab.page.evaluate(() => {
    for (const key of 'aardvark "1100"') {
      for (const type of ['keydown', 'keyup']) window.dispatchEvent(new KeyboardEvent(type, { key, code: `Key${key}` }));
    }
  });
  await tab.shows('AARDVARK "1100"');
});

test('typing goes to the machine after a button or a dialog is used', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Mute');
  await tab.click('Help');
  await tab.click('Close');
  await tab.frames(2);
  await tab.page.keyboard.type(' free\n');
  await tab.shows(new RegExp(`FREE[^]*${READY}`));
  assert.equal(await tab.page.locator('dialog[open]').count(), 0);
});

test('a long paste arrives whole, and the screen can be copied', async (t) => {
  const tab = await visitDos(t, '', { permissions: ['clipboard-read', 'clipboard-write'] });
  const lines = Array.from({ length: 150 }, (_, i) => `LINE ${i}: "QUOTED" @ ${i * i}`);
  await tab.paste(`BUILD LONG/TXT\r\n${lines.join('\r\n')}\r\n`);
  await tab.shows(lines.at(-1));
  await tab.waitsForKey();
  await tab.click('BREAK');
  await tab.shows(READY);
  await tab.page.keyboard.press('Control+c');
  assert.match(await tab.page.evaluate(() => navigator.clipboard.readText()), /LINE 149[^]*VTOS READY/);
  await tab.openFiles(0);
  assert.equal((await tab.download('Extract LONG/TXT')).bytes.toString(), `${lines.join('\r')}\r`);
});

test('a paste that cannot be typed is refused whole', async (t) => {
  const tab = await visitDos(t);
  await tab.paste('PRINT "☃"');
  await tab.notice('Nothing was pasted');
  assert.equal(await tab.call('typing'), 0);
});

test('a phone has the Model I keyboard, and its own', async (t) => {
  const tab = await visitDos(t, '', PHONE);
  assert.equal(await tab.page.evaluate(() => document.documentElement.scrollWidth), 390);
  for (const key of ['A', 'Shift', '2', '2']) await tab.page.locator(`#keypad [data-key="${key}"]`).first().tap();
  await tab.shows('A"2');

  await tab.page.tap('#typist');
  assert.equal(await tab.page.getAttribute('#typist', 'inputmode'), 'text');
  const session = await tab.page.context().newCDPSession(tab.page);
  for (const text of ['t', 'te', 'teh']) await session.send('Input.imeSetComposition', { text, selectionStart: 3, selectionEnd: 3 });
  await session.send('Input.insertText', { text: 'the' });
  await session.send('Input.insertText', { text: ' “end”' });
  await tab.shows('A"2THE "END"');
});

test('a gamepad is the arrows and the space bar, or the keys that the address chooses', async (t) => {
  const tab = await visitMatrix(t, {}, '&pad=fire2:X');
  const setPad = (pressed, axes) => tab.page.evaluate(([down, stick]) => {
    const buttons = Array.from({ length: 17 }, (_, i) => ({ pressed: down.includes(i), value: +down.includes(i) }));
    const gamepad = { id: 'Pad', index: 0, connected: true, mapping: 'standard', timestamp: performance.now(), buttons, axes: [...stick, 0, 0] };
    navigator.getGamepads = () => [gamepad];
    window.dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad }));
  }, [pressed, axes]);
  await setPad([], [0, 0]);
  await tab.frames(3);
  await setPad([0, 12], [1, 0]);
  await holds(tab, 'UP', 'RIGHT', 'SPACE');
  await setPad([1, 4, 9], [-0.6, 0.6]);
  await holds(tab, 'X', '1', 'ENTER', 'DOWN', 'LEFT');
  await setPad([], [0, 0]);
  await holds(tab);
});

test('a held Backspace repeats, even where the guest has no repeat', async (t) => {
  const tab = await visit(t, '?controller=0');
  await tab.shows('MEMORY SIZE?');
  await tab.type('1234567890');
  await tab.shows('1234567890');
  await eventually(async () => {
    await tab.page.keyboard.down('Backspace');
    assert.doesNotMatch(await tab.screen(), /1234/);
  });
  await tab.page.keyboard.up('Backspace');
});

test('lines typed straight after one another all arrive, whatever the disk is doing', async (t) => {
  const tab = await visitDos(t);
  await tab.page.keyboard.type('dir\nmistake\nbasic\n10 print "all";" there"\nsave "x"\nnew\nload "x"\nrun\n', { delay: 10 });
  await tab.shows(/\nALL THERE\n/);
});
