// Messages for the user, and actions whose failure becomes one.
import { $, $$, element, iconButton } from './dom.js';

/** @typedef {Record<string, () => unknown>} Actions button labels, and what they do */

const MOST_SHOWN = 4;
const INFO_MS = 6000;
const OFFER_MS = 20_000;

/** @param {Element} notice */
const offersAction = (notice) => notice.querySelector('button:not(.icon)') !== null;

/**
 * Information leaves by itself, later if it offers something. A warning or an error stays until it is dismissed.
 * @param {'info' | 'warning' | 'error'} kind
 * @param {string} text
 * @param {Actions} [actions]
 */
export function notify(kind, text, actions = {}) {
  const list = $('#notices');
  const notice = element('div', { class: `notice ${kind}` }, element('p', {}, text));
  if (kind === 'error') notice.setAttribute('role', 'alert');
  for (const [label, action] of Object.entries(actions)) notice.append(actionButton(label, action));
  notice.append(iconButton('close', 'Dismiss'));
  notice.onclick = ({ target }) => target instanceof Element && target.closest('button') && notice.remove();

  [...list.children].find((old) => old.firstChild?.textContent === text)?.remove();
  list.append(notice);
  const infos = [...list.querySelectorAll('.info')].filter((info) => info !== notice);
  if (list.children.length > MOST_SHOWN) (infos.find((info) => !offersAction(info)) ?? infos[0] ?? list.children[0]).remove();
  if (kind === 'info') setTimeout(() => notice.remove(), offersAction(notice) ? OFFER_MS : INFO_MS);
  return notice;
}

/** Clears away the errors that offer nothing to do. */
export function dismissErrors() {
  for (const notice of $$('.notice.error')) if (!offersAction(notice)) notice.remove();
}

/** @param {unknown} error */
export const causeOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * Runs an action and reports its failure. Resolves to whether it succeeded.
 * @param {() => unknown} action
 * @param {string} [subject] the file that it concerns
 */
export async function attempt(action, subject) {
  try {
    await action();
    return true;
  } catch (error) {
    const cause = causeOf(error);
    notify('error', subject ? `${subject}: ${cause}` : cause.replace(/^./, (first) => first.toUpperCase()));
    return false;
  }
}

/**
 * @template {HTMLElement} T
 * @param {T} button
 * @param {() => unknown} action
 */
export function onClick(button, action) {
  button.addEventListener('click', () => attempt(action));
  return button;
}

/** @type {(label: string, action: () => unknown) => HTMLButtonElement} */
export const actionButton = (label, action) => onClick(element('button', {}, label), action);
