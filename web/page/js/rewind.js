// The slider that goes back in time.
import { saveThePast } from './autosave.js';
import { call } from './core.js';
import { $, durationText, setText } from './dom.js';
import { focusScreen } from './keyboard.js';
import { watchMachine } from './loop.js';
import { isInPast } from './media.js';
import { onClick } from './notices.js';
import { saveEverything } from './resume.js';
import { undoPoint } from './undo.js';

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
  if (!isInPast()) saveEverything();
  call('rewind', secondsAgo);
  showTime();
}

function backToNow() {
  call('pause', false);
  showTime();
  focusScreen();
}

// The only way in which the past takes the place of the present.
function continueFromHere() {
  const ago = call('seconds_ago');
  if (ago === 0) return;
  const offerUndo = undoPoint(); // which goes to the present to keep it
  call('rewind', ago);
  const rewound = saveThePast();
  call('continue_here');
  offerUndo(`Continued from ${agoText(ago)} ago.`, { rewound });
  showTime();
  focusScreen();
}

export function initRewind() {
  slider.oninput = () => travel(fraction() * call('seconds_recorded'));
  slider.onchange = () => fraction() === 0 && backToNow();
  onClick($('#past-continue'), continueFromHere);
  onClick($('#past-leave'), backToNow);
  watchMachine(showTime);
}
