// The four drives on the page.
import { call } from './core.js';
import { eject, protect } from './desk.js';
import { $, setPressed } from './dom.js';
import { showFiles } from './files.js';
import { showLibrary } from './library.js';
import { showChanges } from './loop.js';
import { bays, DRIVES, isProtected } from './media.js';
import { onClick } from './notices.js';

/** @param {number} drive */
function addBay(drive) {
  const bay = /** @type {HTMLElement} */ ($('#bay-template', HTMLTemplateElement).content.children[0].cloneNode(true));
  const [number, led, vacant, label, lock, ejector] =
    ['.number', '.led', '.vacant', '.label', '.protect', '.eject'].map((part) => $(part, HTMLElement, bay));
  bay.dataset.drive = number.textContent = String(drive);
  vacant.ariaLabel = `Insert a disk in drive ${drive}`;
  lock.title = `Write-protect drive ${drive}`;
  ejector.title = `Eject drive ${drive}`;
  $('#bays').append(bay);

  const read = () => ({ name: bays[drive]?.name, lit: call('light', drive) > 0, locked: isProtected(drive) });
  const refresh = showChanges(read, ({ name, lit, locked }) => {
    bay.classList.toggle('empty', name === undefined);
    led.classList.toggle('on', lit);
    setPressed(lock, locked);
    label.children[0].textContent = name ?? '';
    label.title = `Files on ${name}, in drive ${drive}`;
  });

  onClick(vacant, () => showLibrary(drive));
  onClick(label, () => showFiles(drive));
  onClick(lock, () => protect(drive, !isProtected(drive)));
  onClick(ejector, () => {
    eject(drive);
    refresh();
    vacant.focus();
  });
}

export function initBays() {
  DRIVES.forEach(addBay);
}
