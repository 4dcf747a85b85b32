// The Share dialog.
import { askBytes } from './core.js';
import { showDialog } from './dialogs.js';
import { $, element, saveFile, sizeText } from './dom.js';
import { linkTo } from './link.js';
import { bays } from './media.js';
import { attempt, notify, onClick } from './notices.js';
import { copyText } from './screen.js';
import { canGoAlone, describe, needsMedia, openings, pack } from './sending.js';
import { setupAsZip, SNAPSHOT_NAME } from './setup.js';
import { sizeOfAll } from './streams.js';

const FITS_ANYWHERE = 2000;
const FILE_NAME = 'granule-share.zip';

const [field, embed, command, withMedia, moment] =
  ['link', 'embed', 'command', 'media', 'moment'].map((name) => $(`#share-${name}`, HTMLInputElement));
const chooser = $('#share-opening', HTMLSelectElement);

/** @type {import('./sending.js').Opening[]} */
let choices = [];
let hasChosen = false;
/** @type {Promise<unknown>} */
let making = Promise.resolve();

/** @returns {import('./sending.js').Parcel} */
function parcel() {
  const type = command.value.trim();
  return { opening: choices[chooser.selectedIndex], withMedia: withMedia.checked, moment: moment.checked, type: type && `${type}\n` };
}

/**
 * @param {string | undefined} link
 * @param {import('./setup.js').Setup} setup
 */
function lengthText(link, { files }) {
  const size = sizeText(sizeOfAll([...files.values()]));
  if (!link) return `At ${size}, this is too much for a link. Save it as a file, which opens when dropped on this page.`;
  const length = `${link.length.toLocaleString('en')} characters`;
  if (link.length <= FITS_ANYWHERE) return `${length}: short enough for chat and mail.`;
  return `${length}: too long for most chat and mail. Save it as a file instead, which opens when dropped on this page.`;
}

/** @param {string} link */
function embedCode(link) {
  const [page, fragment] = link.split('#');
  const address = `${page}${page.includes('?') ? '&' : '?'}embed=1#${fragment}`;
  const style = 'width:100%;aspect-ratio:4/3;min-height:480px;border:0';
  return `<iframe src="${address.replaceAll('&', '&amp;')}" title="A TRS-80" allow="gamepad; fullscreen" style="${style}"></iframe>`;
}

async function showLink() {
  const wanted = parcel();
  chooser.disabled = wanted.moment;
  withMedia.disabled = wanted.moment || !canGoAlone(wanted.opening);
  const packed = await pack(wanted, true);
  const link = await linkTo(packed);
  const long = !link || link.length > FITS_ANYWHERE;
  field.value = link ?? '';
  embed.value = link ? embedCode(link) : '';
  $('#share-summary').textContent = describe(wanted, packed);
  $('#share-length').textContent = lengthText(link, packed);
  $('#share-length').classList.toggle('long', long);
  for (const id of ['copy', 'copy-embed']) $(`#share-${id}`, HTMLButtonElement).disabled = !link;
  $('#share-sheet').hidden = !link || !navigator.share;
  $('#share-copy').classList.toggle('primary', !long);
  $('#share-file').classList.toggle('primary', long);
}

const refresh = () => (making = making.then(() => attempt(showLink)));

/** @param {number} index */
function choose(index) {
  chooser.selectedIndex = index;
  withMedia.checked = needsMedia(choices[index]);
}

// A command is for the DOS, unless the visitor has picked a program for it.
function followCommand() {
  if (!hasChosen) choose(command.value.trim() ? choices.findIndex(({ kind }) => kind === 'disks') : 0);
}

/** @param {import('./sending.js').Opening} opening */
function option({ title, bay }) {
  const text = bay === undefined ? title.replace(/^(your|the) /, (word) => word[0].toUpperCase() + word.slice(1)) : `${title} on ${bays[bay]?.name}`;
  return element('option', {}, text);
}

export async function showShare() {
  choices = openings();
  chooser.replaceChildren(...choices.map(option));
  hasChosen = false;
  if (choices[0].kind !== 'disks') command.value = ''; // it was meant for an earlier link
  moment.checked = false;
  followCommand();
  await refresh();
  showDialog('share');
  $('#share .primary').focus();
}

/** @type {(from: HTMLInputElement, what: string) => Promise<void>} */
async function copy(from, what) {
  await making;
  await copyText(from.value);
  notify('info', `${what} was copied.`);
}

async function useShareSheet() {
  await making;
  await navigator.share({ title: 'Granule', url: field.value }).catch((error) => {
    if (error.name !== 'AbortError') throw new Error('the share sheet would not take this link: copy it instead');
  });
}

chooser.onchange = () => {
  hasChosen = true;
  choose(chooser.selectedIndex);
  refresh();
};
withMedia.onchange = () => {
  hasChosen = true;
  refresh();
};
command.oninput = () => {
  followCommand();
  refresh();
};
moment.onchange = refresh;
for (const text of [field, embed]) text.onfocus = () => text.select();
onClick($('#share-copy'), () => copy(field, 'The link'));
onClick($('#share-copy-embed'), () => copy(embed, 'The embed code'));
onClick($('#share-sheet'), useShareSheet);
onClick($('#share-snapshot'), () => saveFile(SNAPSHOT_NAME, askBytes('snapshot')));
onClick($('#share-file'), async () => saveFile(FILE_NAME, await setupAsZip(await pack(parcel(), false))));
