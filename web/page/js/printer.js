// The printer's paper.
import { askText, call } from './core.js';
import { showDialog } from './dialogs.js';
import { $, saveFile } from './dom.js';
import { afterEachTurn } from './loop.js';
import { onClick } from './notices.js';

const REFRESH_MS = 250;

let refreshDue = false;

function showPaper() {
  refreshDue = false;
  const lines = call('paper_lines');
  const button = $('#show-printout');
  button.textContent = lines > 0 ? `${lines.toLocaleString('en')} ${lines === 1 ? 'line' : 'lines'} printed` : 'Nothing printed yet';
  button.classList.toggle('printed', lines > 0);
  if ($('#printout', HTMLDialogElement).open) $('#printout-text').textContent = askText('paper_text');
}

export function initPrinter() {
  afterEachTurn(() => {
    if (!call('paper_feed') || refreshDue) return;
    refreshDue = true;
    setTimeout(showPaper, REFRESH_MS);
  });
  onClick($('#show-printout'), () => {
    showDialog('printout');
    showPaper();
  });
  onClick($('#printout-save'), () => saveFile('printout.txt', askText('paper_text')));
  onClick($('#printout-clear'), () => {
    call('paper_clear');
    showPaper();
  });
}
