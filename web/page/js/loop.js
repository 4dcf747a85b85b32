// Gives the machine its turns: one a frame while it can be seen, and only to finish work when not.
import { audioContext, call } from './core.js';

/** @type {((redrawn: boolean) => void)[]} */
const watchers = [];

/** @param {(redrawn: boolean) => void} watcher called after every turn */
export function afterEachTurn(watcher) {
  watchers.push(watcher);
}

/** @param {number} time */
function frame(time) {
  requestAnimationFrame(frame);
  if (document.hidden) return;
  const redrawn = call('frame', time) > 0;
  for (const watcher of watchers) watcher(redrawn);
}

let unseenTimer = 0;

function unseenTurn() {
  if (call('finish_work')) unseenTimer = window.setTimeout(unseenTurn, 50);
  for (const watcher of watchers) watcher(true);
}

function followVisibility() {
  clearTimeout(unseenTimer);
  if (document.hidden) {
    audioContext()?.suspend();
    unseenTurn();
  } else {
    audioContext()?.resume();
  }
}

export function startLoop() {
  document.addEventListener('visibilitychange', followVisibility);
  followVisibility();
  requestAnimationFrame(frame);
}
