// The printer's paper.
import { askText, call } from './core.js';
import { showDialog } from './dialogs.js';
import { $, saveFile } from './dom.js';
import { watchMachine } from './loop.js';
import { onClick } from './notices.js';

const REFRESH_MS = 250;
const LINES_IN_VIEW = 3;

let refreshDue = false;

function showPaper() {
  refreshDue = false;
  const lines = call('paper_lines');
  const text = askText('paper_text');
  $('#printed').textContent = lines > 0 ? `${lines.toLocaleString('en')} ${lines === 1 ? 'line' : 'lines'}` : 'Nothing printed';
  $('#paper-end').textContent = text.slice(-1000).trimEnd().split('\n').slice(-LINES_IN_VIEW).join('\n');
  if ($('#printout', HTMLDialogElement).open) $('#printout-text').textContent = text;
}

export function initPrinter() {
  watchMachine(() => {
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
