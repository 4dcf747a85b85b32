// What all dialogs share.
import { $, $$, iconButton } from './dom.js';

// A modal dialog makes the rest of the page inert, so the notices move into it.
function placeNotices() {
  ($$('dialog[open]').at(-1) ?? document.body).append($('#notices'));
}

/** @param {string} id */
export function showDialog(id) {
  $(`#${id}`, HTMLDialogElement).showModal();
  placeNotices();
}

/** @param {string} id */
export const closeDialog = (id) => $(`#${id}`, HTMLDialogElement).close();

/** @type {(event: MouseEvent, box: DOMRect) => boolean} */
const isOutside = ({ x, y }, box) => x < box.left || x > box.right || y < box.top || y > box.bottom;

export function initDialogs() {
  for (const dialog of $$('dialog')) {
    const close = iconButton('close', 'Close');
    close.onclick = () => closeDialog(dialog.id);
    $('header', HTMLElement, dialog).append(close);
    dialog.addEventListener('close', placeNotices);
    dialog.addEventListener('pointerdown', (event) => {
      if (event.target === dialog && isOutside(event, dialog.getBoundingClientRect())) closeDialog(dialog.id);
    });
  }
  $('#show-help').onclick = () => showDialog('help');
}
