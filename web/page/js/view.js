// What shares the view with the picture: the touch pad or the keyboard, full screen, an embed's buttons.
// early.js makes the first choice, and css/fitted.css lays it out.
import { $, $$, setPressed } from './dom.js';
import { focusScreen } from './keyboard.js';
import { attempt, onClick } from './notices.js';
import { followLinkAfresh } from './start.js';

const root = document.documentElement;
const embedded = root.classList.contains('embedded');

const refit = () => root.classList.toggle('fitted', root.classList.contains('bare') || root.dataset.input !== 'none');

/** @param {string} input 'pad', 'keypad' or 'none' */
async function showInput(input) {
  root.dataset.input = input;
  refit();
  for (const name of ['pad', 'keypad']) {
    $(`#${name}`).hidden = name !== input;
    setPressed($(`#show-${name}`), name === input);
  }
  if (input === 'pad') await import('./pad.js');
}

/** @param {boolean} on */
function fillView(on) {
  root.classList.toggle('bare', embedded || on);
  refit();
  setPressed($('#full-screen'), on);
  focusScreen();
}

// An iPhone lets no page have the whole screen, so there the picture fills the window instead.
function toggleFullScreen() {
  if (!document.fullscreenEnabled) return fillView(!root.classList.contains('bare'));
  return document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen();
}

export function initView() {
  for (const name of ['pad', 'keypad']) {
    onClick($(`#show-${name}`), () => {
      scrollTo(0, 0);
      return showInput(root.dataset.input === name ? 'none' : name);
    });
  }
  attempt(() => showInput(root.dataset.input ?? 'none'));
  for (const button of $$('[data-remap]')) onClick(button, async () => (await import('./remap.js')).showRemap());
  $('#full-screen').hidden = embedded && !document.fullscreenEnabled;
  onClick($('#full-screen'), toggleFullScreen);
  document.addEventListener('fullscreenchange', () => fillView(document.fullscreenElement !== null));
  onClick($('#restart-embed'), followLinkAfresh);
}
