// The cassette deck and ROM BASIC.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratch } from '../cli/scratch.js';
import { READY, visitDos } from './visitor.js';

test('a program saved in ROM BASIC downloads as CAS and WAV, and each runs when dropped', async (t) => {
  const tab = await visitDos(t);
  await tab.click('Start ROM BASIC');
  await tab.shows(/READY\s+>/);
  await tab.paste('10 PRINT "FROM";"TAPE"\nCSAVE "A"\n');
  await tab.shows(/CSAVE "A"\s+READY/);
  await tab.saved();
  const tapes = [await tab.download('CAS'), await tab.download('WAV')];
  assert.deepEqual(tapes.map(({ name }) => name.slice(-4)), ['.cas', '.wav']);
  await tab.click('Eject the tape');
  await tab.click('Start the DOS');
  await tab.shows(READY);
  await tab.click('Library');
  await tab.shows('Tape ', '#library-disks');

  for (const { name, bytes } of tapes) {
    const other = await visitDos(t);
    await other.drop({ [name]: bytes });
    await other.shows('FROMTAPE');
    assert.ok(await other.page.locator('#tape-progress').evaluate((bar) => bar.value) > 0.5);
    await other.click('Rewind the tape');
    await other.shows(/^0:00 \/ 0:0[3-9]/, '#tape-counter');
    await other.click('RESET');
    await other.shows(READY);
    await other.click('Load and run the tape');
    await other.shows('FROMTAPE');
  }
});

test('a dropped listing runs', async (t) => {
  const tab = await visitDos(t);
  await tab.drop({ 'sum.bas': '10 print "sum";6*7\r\n' });
  await tab.shows(/sum 42/i);
});

test('a WAV recording keeps its samples through saves, reloads and an undo', async (t) => {
  const wav = scratch(t).hissingTape();
  const tab = await visitDos(t);
  await tab.drop({ 'real.wav': wav });
  await tab.shows('SAVED A');
  const saveAndCheck = async (name) => {
    await tab.paste(`CSAVE "${name}"\n`);
    await tab.shows(new RegExp(`CSAVE "${name}"\\s+READY`));
    await tab.saved();
    const { bytes } = await tab.download('WAV');
    assert.ok(bytes.length > wav.length && bytes.subarray(44, wav.length).equals(wav.subarray(44)), name);
  };
  await saveAndCheck('B');
  await tab.page.evaluate(async () => (await import('./js/resume.js')).saveEverything());
  await tab.page.reload();
  await tab.shows('CSAVE "B"');
  await saveAndCheck('C');
  await tab.drop({ 'other.bas': '10 PRINT 6*7' });
  await tab.shows('42');
  await tab.page.getByRole('button', { name: 'Undo' }).last().click();
  await tab.shows('CSAVE "C"');
  await saveAndCheck('D');
  assert.equal((await tab.download('CAS')).bytes.toString('latin1').match(/\xD3{3}./g).map((head) => head[3]).join(''), 'ABCD');
});
