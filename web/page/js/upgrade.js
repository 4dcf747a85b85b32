// Offering the bundled DOS to a visitor whose own system disk holds an older one.
import { allSaved, saveBay } from './autosave.js';
import { askBytes, call, lastMessage } from './core.js';
import { insert } from './desk.js';
import { watchMachine } from './loop.js';
import { bays, isProtected, SYSTEM_DISK } from './media.js';
import { withRemark } from './names.js';
import { notify } from './notices.js';
import { renameStored } from './store.js';
import { undoably } from './undo.js';

/** @param {number} drive */
const versionIn = (drive) => call('dos_version', drive) / 10;

/** @param {import('./media.js').Medium} medium */
function insistOn(medium) {
  call('to_present');
  if (bays[0] !== medium) throw new Error('the disk in drive 0 has changed since');
}

/**
 * The new disk takes only the name. The old one keeps its place in the library, since earlier
 * machines and other tabs have its DOS in memory.
 * @param {import('./media.js').Medium} medium
 * @param {string} id
 */
async function replaceDos(medium, id) {
  const version = versionIn(0).toFixed(1);
  const name = medium.name.replace(` (${version})`, '');
  askBytes('upgraded_image', 0); // a disk that cannot be upgraded keeps its name
  medium.name = await renameStored(id, withRemark(name, version));
  insistOn(medium);
  const [image, warning] = [askBytes('upgraded_image', 0), lastMessage()];
  undoably(`Your files and settings are on the new DOS. The library keeps the old disk as ${medium.name}.`, () => {
    insert(0, { name, image, original: medium.original, openedAs: medium.openedAs, protected: isProtected(0) });
    if (!bays[0]?.id) saveBay(0);
    call('power_cycle');
  });
  if (warning) notify('warning', `${name}: ${warning}`);
}

/** @param {import('./media.js').Medium} medium */
async function upgrade(medium) {
  await allSaved();
  insistOn(medium);
  if (medium.id) return replaceDos(medium, medium.id);
  undoably('The machine has started on the new DOS.', () => { // nothing was ever saved on the old disk
    insert(0, SYSTEM_DISK);
    call('power_cycle');
  });
}

/** Makes the offer for each disk of the visitor's own that comes to be in drive 0. */
export function offerUpgrades() {
  const newest = call('newest_dos_version') / 10;
  /** @type {(typeof bays)[0]} */
  let seen = null;
  /** @type {HTMLElement | undefined} */
  let offer;
  watchMachine(() => {
    if (bays[0] === seen) return;
    const medium = seen = bays[0];
    offer?.remove();
    const old = medium ? versionIn(0) : 0;
    if (!medium || old === 0 || old >= newest) return;
    const text = `Granule DOS ${newest.toFixed(1)} is here, and this disk has ${old.toFixed(1)}. Upgrading keeps your files and restarts the machine.`;
    offer = notify('info', text, { Upgrade: () => upgrade(medium) });
  });
}
