// Offering the bundled DOS to a visitor whose own system disk holds an older one.
import { saveBay } from './autosave.js';
import { askBytes, call, lastMessage } from './core.js';
import { insert, shelve, tidyDesk } from './desk.js';
import { watchMachine } from './loop.js';
import { bays, exportMedium, isProtected, SYSTEM_DISK } from './media.js';
import { withRemark } from './names.js';
import { notify } from './notices.js';
import { refused } from './store.js';

/** @param {number} drive */
const versionIn = (drive) => call('dos_version', drive) / 10;

/** @param {import('./media.js').Medium} medium is in drive 0 */
async function replaceDos(medium) {
  const kept = withRemark(medium.name, versionIn(0).toFixed(1));
  askBytes('upgraded_image', 0); // a disk that cannot be upgraded needs no copy
  await shelve({ name: kept, image: exportMedium(0).image, protected: isProtected(0) });
  if (refused.size > 0) throw new Error('the old disk could not be saved, so it stays as it is');
  if (bays[0] !== medium) throw new Error('the disk in drive 0 has changed since');
  tidyDesk();
  const [image, warning, locked] = [askBytes('upgraded_image', 0), lastMessage(), isProtected(0)];
  call('insert', 0, image, false);
  call('protect', 0, locked);
  saveBay(0);
  notify('info', `Your files and settings are on the new DOS. The library keeps the old disk as ${kept}.`);
  if (warning) notify('warning', `${medium.name}: ${warning}`);
}

/** @param {import('./media.js').Medium} medium */
async function upgrade(medium) {
  tidyDesk();
  if (bays[0] !== medium) throw new Error('the disk in drive 0 has changed since');
  if (medium.id) await replaceDos(medium);
  else insert(0, SYSTEM_DISK); // nothing was ever saved on it
  call('power_cycle');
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
