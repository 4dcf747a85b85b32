// Starting the machine as the page's address says.
import { unpack } from './archive.js';
import { allSaved, startSaving } from './autosave.js';
import { call } from './core.js';
import { fetchFile, nameInAddress } from './fetch.js';
import { carriesSetup, setupInLink } from './link.js';
import { BAY_TABLE, bays, DATA_BAYS, markOf } from './media.js';
import { attempt, notify } from './notices.js';
import { openFiles } from './open.js';
import { offerPrograms, showAllPrograms } from './programs.js';
import { keepResumable, offerResume } from './resume.js';
import { programsOn } from './running.js';
import { applySettings, fitRom, restoreSettings, SETTINGS, validSettings } from './settings.js';
import { applySetup, emptyPlan, startAsPlanned } from './setup.js';
import { forgetSlots, restoreSlots } from './slots.js';
import { offerUpgrades } from './upgrade.js';

/** @typedef {import('./setup.js').Plan} Plan */

/**
 * The parameters that name a file, in the order of opening. False means a failure, already reported.
 * @type {[string, (file: import('./running.js').HostFile, plan: Plan) => Promise<boolean | void>][]}
 */
const FILE_PARAMETERS = [
  ['rom', async (file) => fitRom((await unpack(file))[0])],
  ...BAY_TABLE.flatMap(({ parameter }, bay) =>
    /** @type {typeof FILE_PARAMETERS} */ (parameter ? [[parameter, (file, plan) => openFiles([file], bay, plan)]] : [])),
  ['run', (file, plan) => openFiles([file], undefined, plan)],
];

const PLAN_PARAMETERS = /** @type {const} */ (['type', 'start', 'args']);
const PARAMETERS = [...FILE_PARAMETERS.map(([name]) => name), ...Object.keys(SETTINGS), ...PLAN_PARAMETERS, 'embed'];

/** What tells one link from another. It is '' for the plain page. */
function linkKey() {
  const known = [...new URLSearchParams(location.search)].filter(([name]) => PARAMETERS.includes(name));
  return `${new URLSearchParams(known)}${carriesSetup(location.hash) ? location.hash : ''}`;
}

/**
 * Fetches all at once, each file only once, and opens in order. Resolves to whether all went well.
 * @param {URLSearchParams} query
 * @param {Plan} plan
 */
async function openNamedFiles(query, plan) {
  const wanted = FILE_PARAMETERS.flatMap(([name, open]) =>
    query.getAll(name).filter(Boolean).map((address) => ({ open, parts: address.split('#') })));
  const downloads = new Map([...new Set(wanted.map(({ parts }) => parts[0]))].map((address) => [address, fetchFile(address)]));
  await Promise.allSettled(downloads.values());
  let succeeded = true;
  for (const { open, parts: [address, member] } of wanted) {
    const opening = async () => {
      const file = await /** @type {ReturnType<typeof fetchFile>} */ (downloads.get(address));
      const url = file.url && member ? new URL(`#${member}`, file.url).href : file.url;
      succeeded = await open({ ...file, url }, plan) !== false && succeeded;
    };
    succeeded = await attempt(opening, nameInAddress(address)) && succeeded;
  }
  return succeeded;
}

/** Resolves to what is left to do, which is nothing if any part of the link failed. */
async function followLink() {
  const query = new URLSearchParams(location.search);
  let plan = emptyPlan();
  const carried = !carriesSetup(location.hash) || await attempt(async () => {
    plan = applySetup(await setupInLink(location.hash), []);
  }, 'This link cannot be opened');
  applySettings(validSettings(Object.fromEntries(query)));
  for (const name of PLAN_PARAMETERS) plan[name] = query.get(name) ?? plan[name];
  const opened = await openNamedFiles(query, plan);
  for (const [bay, medium] of bays.entries()) {
    if (!medium || !plan.protect.includes(bay)) continue;
    call('protect', bay, true);
    medium.savedMark = markOf(bay);
  }
  return opened && carried ? plan : { ...emptyPlan(), underWay: plan.underWay };
}

// A disk that boots is best seen as it starts, so its programs are only mentioned.
function offerLinksPrograms() {
  offerPrograms(DATA_BAYS, true);
  const isFetched = bays[0]?.url && programsOn(0).length > 0;
  if (isFetched) notify('info', `${bays[0]?.name} has programs to run.`, { 'Show them': showAllPrograms });
}

/** Starts again as the link says. The library keeps what was written since it was opened. */
export async function followLinkAfresh() {
  await allSaved();
  await forgetSlots();
  location.reload();
}

/** @param {string} key the link, or '' */
async function setMachineUp(key) {
  await restoreSettings();
  const plan = await followLink();
  const restored = await restoreSlots(key);
  startSaving();
  await attempt(() => { plan.underWay = startAsPlanned(plan) || plan.underWay; }, plan.start || plan.program?.name);
  if (key && !plan.underWay && !plan.type) offerLinksPrograms();
  if (key && restored.length > 0) {
    // The link's command is for the link's disks, and must not run on the visitor's.
    notify('info', 'The drives hold your work from this link.', {
      'Start afresh': followLinkAfresh,
    });
  } else {
    await attempt(() => call('type_script', plan.type), 'The link’s command');
  }
  if (!document.documentElement.classList.contains('bare')) await offerResume(key);
}

/** @param {boolean} isNewcomer whose machine is running: what another tab has stored since must not replace its work */
export async function startMachine(isNewcomer) {
  const key = linkKey();
  window.addEventListener('hashchange', () => linkKey() !== key && location.reload());
  if (isNewcomer) {
    startSaving();
    keepResumable();
  } else {
    await setMachineUp(key);
  }
  if (!key) offerUpgrades();
}
