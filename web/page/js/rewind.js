// The slider that goes back in time.
import { saveChanges } from './autosave.js';
import { call } from './core.js';
import { $, durationText, setText } from './dom.js';
import { focusScreen } from './keyboard.js';
import { watchMachine } from './loop.js';
import { onClick } from './notices.js';

const slider = $('#rewind', HTMLInputElement);

// The scale is quadratic, so that the last few seconds are easy to pick.
const fraction = () => (Number(slider.value) / Number(slider.min)) ** 2;

/** @param {number} seconds */
const agoText = (seconds) => (seconds < 10 ? `${seconds.toFixed(1)} s` : durationText(seconds));

let shownAgo = 0;

function showTime() {
  const ago = call('seconds_ago');
  if (ago === shownAgo) return;
  shownAgo = ago;
  slider.valueAsNumber = ago && Number(slider.min) * Math.sqrt(ago / call('seconds_recorded'));
  slider.ariaValueText = ago > 0 ? `${agoText(ago)} ago` : 'now';
  setText($('#rewind-time'), ago > 0 ? `−${agoText(ago)}` : 'now');
  $('#past').hidden = ago === 0;
}

/** @param {number} secondsAgo */
function travel(secondsAgo) {
  saveChanges();
  call('rewind', secondsAgo);
  showTime();
}

function carryOn() {
  call('pause', false);
  focusScreen();
}

export function initRewind() {
  slider.oninput = () => travel(fraction() * call('seconds_recorded'));
  slider.onchange = () => fraction() === 0 && carryOn();
  onClick($('#past-continue'), carryOn);
  onClick($('#past-leave'), () => {
    travel(0);
    carryOn();
  });
  watchMachine(showTime);
}
