// The Share dialog.
import { askBytes } from './core.js';
import { showDialog } from './dialogs.js';
import { $, saveFile } from './dom.js';
import { linkTo } from './link.js';
import { attempt, notify, onClick } from './notices.js';
import { copyText } from './screen.js';
import { captureSetup, setupAsZip, SNAPSHOT_NAME } from './setup.js';

const FITS_ANYWHERE = 2000;

const field = $('#share-link', HTMLInputElement);
/** @type {Promise<unknown>} */
let making = Promise.resolve();

/** @param {boolean} compact */
function capture(compact) {
  const command = $('#share-command', HTMLInputElement).value.trim();
  return captureSetup(command && `${command}\n`, compact, $('#share-moment', HTMLInputElement).checked);
}

/** @param {string | undefined} link */
function describe(link) {
  if (!link) return 'This is too much for a link. Save it as a file, which opens when dropped on this page.';
  const length = `${link.length.toLocaleString('en')} characters`;
  if (link.length <= FITS_ANYWHERE) return `${length}: short enough for chat and mail.`;
  return `${length}: too long for most chat and mail. Save it as a file instead, which opens when dropped on this page.`;
}

async function showLink() {
  const link = await linkTo(await capture(true));
  const long = !link || link.length > FITS_ANYWHERE;
  field.value = link ?? '';
  $('#share-length').textContent = describe(link);
  $('#share-length').classList.toggle('long', long);
  $('#share-copy', HTMLButtonElement).disabled = !link;
  $('#share-copy').classList.toggle('primary', !long);
  $('#share-file').classList.toggle('primary', long);
}

const refresh = () => (making = making.then(() => attempt(showLink)));

export function initShare() {
  onClick($('#show-share'), async () => {
    await refresh();
    showDialog('share');
    $('#share .primary').focus();
  });
  $('#share-command').oninput = $('#share-moment').onchange = refresh;
  field.onfocus = () => field.select();
  onClick($('#share-copy'), async () => {
    await making;
    await copyText(field.value);
    notify('info', 'The link was copied.');
  });
  onClick($('#share-snapshot'), () => saveFile(SNAPSHOT_NAME, askBytes('snapshot')));
  onClick($('#share-file'), async () => saveFile('granule-share.zip', await setupAsZip(await capture(false))));
}
