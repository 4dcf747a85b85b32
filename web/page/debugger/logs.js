// The DOS trace, and the command line.
import { saveChanges } from '../js/autosave.js';
import { askText, call } from '../js/core.js';
import { $, saveFile } from '../js/dom.js';
import { causeOf, onClick } from '../js/notices.js';
import { onEnter } from './fields.js';

const LONGEST_LOG = 200_000; // characters

/**
 * Keeps the end in view, unless the user has scrolled away from it.
 * @param {HTMLElement} log
 * @param {string} lines
 */
function append(log, lines) {
  const following = log.scrollTop + 2 * log.clientHeight > log.scrollHeight || log.clientHeight === 0;
  const text = log.textContent + lines;
  if (text.length > LONGEST_LOG) log.textContent = text.slice(text.indexOf('\n', text.length - LONGEST_LOG / 2) + 1);
  else log.append(lines);
  if (following) log.scrollTop = log.scrollHeight;
}

export function showTrace() {
  const lines = askText('trace_lines');
  if (lines) append($('#trace'), lines);
}

export function startTrace() {
  call('trace', $('#trace-dos', HTMLInputElement).checked, $('#trace-fdc', HTMLInputElement).checked);
}

/** @param {string} line */
function answerTo(line) {
  saveChanges();
  try {
    return askText('debug_command', line);
  } catch (error) {
    return `${causeOf(error)}\n`;
  }
}

export function initLogs() {
  $('#trace-dos').onchange = $('#trace-fdc').onchange = startTrace;
  onClick($('#trace-clear'), () => $('#trace').replaceChildren());
  onClick($('#trace-save'), () => saveFile('trace.txt', $('#trace').textContent ?? ''));
  const field = $('#console-line', HTMLInputElement);
  onEnter(field, (line) => {
    append($('#console'), `> ${line}\n${answerTo(line)}`);
    field.value = '';
  });
}
