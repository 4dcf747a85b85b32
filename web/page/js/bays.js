// The drives on the page. A hard drive is there only while it has a disk.
import { call } from './core.js';
import { eject, protect } from './desk.js';
import { $, setPressed } from './dom.js';
import { showFiles } from './files.js';
import { showLibrary } from './library.js';
import { showChanges } from './loop.js';
import { BAY_TABLE, bays, DISK_BAYS, isHard, isProtected } from './media.js';
import { onClick } from './notices.js';

/** @param {number} bay */
function addBay(bay) {
  const { drive } = BAY_TABLE[bay];
  const unit = /** @type {HTMLElement} */ ($('#bay-template', HTMLTemplateElement).content.children[0].cloneNode(true));
  const [number, led, vacant, label, lock, ejector] =
    ['.number', '.led', '.vacant', '.label', '.protect', '.eject'].map((part) => $(part, HTMLElement, unit));
  unit.dataset.drive = number.textContent = String(drive);
  unit.dataset.bay = String(bay);
  unit.classList.toggle('hard', isHard(bay));
  vacant.ariaLabel = `Insert a disk in drive ${drive}`;
  lock.title = `Write-protect drive ${drive}`;
  ejector.title = `Eject drive ${drive}`;
  $('#bays').append(unit);

  const read = () => ({ name: bays[bay]?.name, lit: call('light', bay) > 0, locked: isProtected(bay) });
  const refresh = showChanges(read, ({ name, lit, locked }) => {
    unit.classList.toggle('empty', name === undefined);
    led.classList.toggle('on', lit);
    setPressed(lock, locked);
    label.children[0].textContent = name ?? '';
    label.title = `Files on ${name}, in drive ${drive}`;
  });

  onClick(vacant, () => showLibrary(bay));
  onClick(label, () => showFiles(bay));
  onClick(lock, () => protect(bay, !isProtected(bay)));
  onClick(ejector, () => {
    eject(bay);
    refresh();
    (isHard(bay) ? $('#show-library') : vacant).focus();
  });
}

export function initBays() {
  DISK_BAYS.forEach(addBay);
}
