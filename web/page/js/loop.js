// Gives the machine its turns: one a frame while it can be seen, and only to finish work when not.
import { audioContext, call } from './core.js';

// While the picture stands still, the rest of the page need not look at every frame.
const IDLE_WATCH_MS = 100;

let nextWatch = 0;

/** @type {((redrawn: boolean) => void)[]} */
const watchers = [];

/** @param {(redrawn: boolean) => void} watcher called after each redraw or click, and ten times a second */
export function watchMachine(watcher) {
  watchers.push(watcher);
}

/**
 * Shows some state now, and again whenever it changes.
 * @template T
 * @param {() => T} read
 * @param {(state: T) => void} show
 * @returns {() => void} looks again at once
 */
export function showChanges(read, show) {
  let shown = '';
  const look = () => {
    const state = read();
    const text = JSON.stringify(state);
    if (text !== shown) show(state);
    shown = text;
  };
  look();
  watchMachine(look);
  return look;
}

export function tendBoards() {
  const today = new Date();
  call('tend_boards', today.getTime() / 1000 - today.getTimezoneOffset() * 60);
}

/** @param {number} time */
function frame(time) {
  requestAnimationFrame(frame);
  if (document.hidden) return;
  tendBoards();
  const redrawn = call('frame', time) > 0;
  if (!redrawn && time < nextWatch) return;
  nextWatch = time + IDLE_WATCH_MS;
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
  window.addEventListener('click', () => { nextWatch = 0; }, true);
  document.addEventListener('visibilitychange', followVisibility);
  followVisibility();
  call('head_start');
  requestAnimationFrame(frame);
}
