// Starting the machine as the page's address says.
import { unpack } from './archive.js';
import { currentLibrary, startSaving } from './autosave.js';
import { call } from './core.js';
import { fetchFile, nameInAddress } from './fetch.js';
import { carriesSetup, setupInLink } from './link.js';
import { BAY_TABLE, mount, SYSTEM_DISK } from './media.js';
import { attempt, notify } from './notices.js';
import { openFiles } from './open.js';
import { offerResume } from './resume.js';
import { applySettings, fitRom, restoreSettings, SETTINGS, validSettings } from './settings.js';
import { applySetup } from './setup.js';
import { forgetSlots, restoreSlots } from './slots.js';
import { offerUpgrades } from './upgrade.js';

/** @typedef {import('./archive.js').NamedBytes} NamedBytes */

/**
 * The parameters that name a file, in the order of opening. False means a failure, already reported.
 * @type {[string, (file: NamedBytes) => Promise<boolean | void>][]}
 */
const FILE_PARAMETERS = [
  ['rom', async (file) => fitRom((await unpack(file))[0])],
  ...BAY_TABLE.flatMap(({ parameter }, bay) =>
    /** @type {typeof FILE_PARAMETERS} */ (parameter ? [[parameter, (file) => openFiles([file], bay)]] : [])),
  ['run', (file) => openFiles([file])],
];

const PARAMETERS = [...FILE_PARAMETERS.map(([name]) => name), ...Object.keys(SETTINGS), 'type', 'embed'];

/** What tells one link from another. It is '' for the plain page. */
function linkKey() {
  const known = [...new URLSearchParams(location.search)].filter(([name]) => PARAMETERS.includes(name));
  return `${new URLSearchParams(known)}${carriesSetup(location.hash) ? location.hash : ''}`;
}

/**
 * Fetches all at once and opens in order. Resolves to whether all went well.
 * @param {URLSearchParams} query
 */
async function openNamedFiles(query) {
  const downloads = FILE_PARAMETERS.flatMap(([name, open]) =>
    query.getAll(name).filter(Boolean).map((address) => ({ address, open, file: fetchFile(address) })));
  await Promise.allSettled(downloads.map(({ file }) => file));
  let succeeded = true;
  for (const { address, open, file } of downloads) {
    const opening = async () => { succeeded = await open(await file) !== false && succeeded; };
    succeeded = await attempt(opening, nameInAddress(address)) && succeeded;
  }
  return succeeded;
}

/** Resolves to what the link wants typed, which is nothing if any part of it failed. */
async function followLink() {
  const query = new URLSearchParams(location.search);
  let type = '';
  const carried = !carriesSetup(location.hash) || await attempt(async () => {
    type = applySetup(await setupInLink(location.hash), []);
  }, 'This link cannot be opened');
  applySettings(validSettings(Object.fromEntries(query)));
  return await openNamedFiles(query) && carried ? query.get('type') ?? type : '';
}

/** Starts again as the link says. The library keeps what was written since it was opened. */
export async function followLinkAfresh() {
  await currentLibrary();
  await forgetSlots();
  location.reload();
}

export async function startMachine() {
  const key = linkKey();
  window.addEventListener('hashchange', () => linkKey() !== key && location.reload());
  await restoreSettings();
  mount(0, SYSTEM_DISK);
  const type = await followLink();
  const restored = await restoreSlots(key);
  startSaving();
  if (key && restored.length > 0) {
    // The link's command is for the link's disks, and must not run on the visitor's.
    notify('info', 'The drives hold your work from this link.', {
      'Start afresh': followLinkAfresh,
    });
  } else {
    await attempt(() => call('type_script', type), 'The link’s command');
  }
  if (!document.documentElement.classList.contains('bare')) await offerResume(key);
  if (!key) offerUpgrades();
}
