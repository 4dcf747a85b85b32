// The host's keyboard, a phone's keyboard, and pasting. What each key means is decided in C.
import { call } from './core.js';
import { $, $$, setText } from './dom.js';
import { watchMachine } from './loop.js';
import { attempt, notify, onClick } from './notices.js';

const MODIFIERS = ['Control', 'Alt', 'Meta', 'AltGraph']; // bits 0 to 3, as in keymap.h
const LONG_PASTE = 200;
const SLIDER_KEYS = /^(Arrow|Page|Home|End|Shift)/;

// A phone's keyboard reports a backspace only if there is something to delete.
const PADDING = '  ';

const typist = $('#typist', HTMLTextAreaElement);
let composed = PADDING;

let typed = false;

/** Whether anything has been typed or pasted, which may be before the rest of the page has loaded. */
export const hasTyped = () => typed;

export const focusScreen = () => typist.focus({ preventScroll: true });

/** @param {Event} event */
function isForPage(event) {
  const { target } = event;
  if (target === typist || !(target instanceof Element)) return false;
  if (target.id === 'rewind') return event instanceof KeyboardEvent && SLIDER_KEYS.test(event.key);
  return target.closest('dialog, input, select, svg[tabindex], pre[tabindex]') !== null;
}

/** @param {KeyboardEvent} event */
function keyDown(event) {
  const activates = ['Enter', ' ', 'Shift'].includes(event.key) && event.target instanceof Element && event.target.matches('button, a');
  if (isForPage(event) || activates || event.isComposing || event.keyCode === 229) return;
  if (event.key === 'Meta') call('release_keys'); // macOS reports no release while Command is down
  const modifiers = MODIFIERS.reduce((bits, name, bit) => bits | (+event.getModifierState(name) << bit), 0);
  if (!call('key_down', event.code || event.key, event.key, modifiers, event.repeat)) return;
  event.preventDefault();
  focusScreen();
}

function resetTypist() {
  typist.value = composed = PADDING;
}

/**
 * Types the difference that a phone's keyboard, a dead key or dictation made to the text area.
 * @param {Event} event
 */
function typeComposed(event) {
  const [before, after] = [composed, typist.value];
  let common = 0;
  while (common < before.length && before[common] === after[common]) common++;
  composed = after;
  if (!(event instanceof InputEvent && event.isComposing)) resetTypist();
  attempt(() => call('type_correction', before.length - common, after.slice(common)));
}

/** @type {HTMLElement | undefined} */
let pasteNotice;

function showPasteProgress() {
  if (!pasteNotice) return;
  const left = call('typing');
  setText($('span', HTMLElement, pasteNotice), ` ${left.toLocaleString('en')} characters to go`);
  if (left > 0) return;
  pasteNotice.remove();
  pasteNotice = undefined;
}

/** @param {string} text */
function paste(text) {
  call('type', text);
  if (call('typing') < LONG_PASTE) return;
  pasteNotice?.remove();
  pasteNotice = notify('warning', 'Pasting:', { Stop: () => call('cancel_typing') });
  const count = document.createElement('span');
  count.ariaHidden = 'true';
  pasteNotice.firstElementChild?.append(count);
}

async function pasteClipboard() {
  const text = await navigator.clipboard?.readText?.().catch(() => undefined);
  if (text === undefined) throw new Error('the browser would not hand over the clipboard: press Ctrl+V instead');
  paste(text);
}

function initPaste() {
  document.addEventListener('paste', (event) => {
    if (isForPage(event)) return;
    event.preventDefault();
    attempt(() => paste(event.clipboardData?.getData('text/plain') ?? ''), 'Nothing was pasted');
  });
  onClick($('#paste'), pasteClipboard);
  watchMachine(showPasteProgress);
}

// After a click, typing goes on where it was. Someone who came by Tab keeps their place.
function initFocus() {
  let pointing = false;
  window.addEventListener('pointerdown', ({ target }) => {
    pointing = true;
    // Only a tap on the screen raises a phone's keyboard, and not a thumb that strays from the pad.
    typist.inputMode = target === typist && $('#pad').hidden ? 'text' : 'none';
  }, true);
  window.addEventListener('keydown', ({ key }) => { pointing &&= key !== 'Tab'; }, true);
  const refocus = () => pointing && !document.querySelector('dialog[open]') && focusScreen();
  window.addEventListener('click', (event) => {
    const [target] = event.composedPath();
    if (event.detail > 0 && !isForPage(event) && target instanceof Element && target.closest('button, a')) refocus();
  });
  $('#rewind').addEventListener('pointerup', () => setTimeout(refocus)); // a touch focuses the slider only after this
  for (const dialog of $$('dialog')) dialog.addEventListener('close', refocus);
  if (window === window.top) focusScreen(); // an embedded page must not take the keyboard unasked
}

export function initKeyboard() {
  for (const input of ['keydown', 'input', 'paste']) window.addEventListener(input, () => { typed = true; }, true);
  window.addEventListener('keydown', keyDown);
  window.addEventListener('keyup', ({ code, key }) => call('key_up', code || key));
  window.addEventListener('blur', () => call('release_keys'));
  document.addEventListener('visibilitychange', () => call('release_keys'));
  resetTypist();
  typist.addEventListener('input', typeComposed);
  typist.addEventListener('compositionend', typeComposed);
  typist.addEventListener('click', () => typist.setSelectionRange(composed.length, composed.length));
  for (const button of $$('#suggestions button')) {
    onClick(button, () => {
      call('type', `${button.textContent}\n`);
      typist.focus();
    });
  }
  initPaste();
  initFocus();
}
