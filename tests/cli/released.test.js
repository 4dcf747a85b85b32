// What a release has written must open in every later one. Never make the files again.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gunzipSync, inflateSync } from 'node:zlib';
import { scratch } from './scratch.js';

// The ROM that it was made with copies track 17, sector 0 to the screen, and had got part of the way.
const ROM = Buffer.from('3e0132e1373e1132ef37af32ee3721ec373618cb4620fc368811003ccb4e28fc3aef37121318f5', 'hex');
const VERSION_1 = fileURLToPath(new URL('version-1.granule.gz', import.meta.url));

test('a version 1 snapshot finishes its sector, and still has its tape', (t) => {
  const here = scratch(t);
  here.write('a.rom', ROM);
  const resume = (...steps) => here.ok('run', '--rom', 'a.rom', VERSION_1, ...steps);
  assert.match(resume('--seconds', '0'), /^\S[^]*\n{14}$/);
  assert.match(resume('--seconds', '0.02', '--save-tape', 'a.cas'), /RELEASED/);
  here.ok('run', 'a.cas', '--wait', 'FROM TAPE');
});

const released = (name) => fileURLToPath(new URL(`../released/${name}`, import.meta.url));

test('the disks of a shared file boot, and their program runs', (t) => {
  scratch(t).ok('run', released('shared.zip'), '--type', 'BASIC ONNEW/BAS\n', '--wait', 'KEPT ON A NEW DISK 201');
});

test('the snapshot in a link carries on', (t) => {
  const here = scratch(t);
  const content = inflateSync(Buffer.from(readFileSync(released('link-snapshot.txt'), 'utf8').replace(/^#?v1\./, ''), 'base64url'));
  here.write('link.granule', content.subarray(content.indexOf('\n') + 1));
  here.ok('run', 'link.granule', '--wait', 'SNAPSHOT FIXTURE WAITS?', '--type', '1\n', '--wait', 'THE SUM IS 1235');
});

test('the disks and the snapshot that the browser stored hold both programs', (t) => {
  const here = scratch(t);
  const { media, state } = JSON.parse(gunzipSync(readFileSync(released('indexeddb.json.gz'))).toString(),
    (_, value) => (value?.$base64 ? Buffer.from(value.$base64, 'base64') : value)).stores;
  for (const { value } of media.records) here.write(value.name, value.image);
  here.write('resume.granule', state.records.find(({ key }) => key === 'resume').value.snapshot);
  const runBoth = [
    '--type', 'RUN "ONSYS/BAS"\n', '--wait', 'KEPT ON THE SYSTEM DISK 100',
    '--type', 'RUN "ONNEW/BAS"\n', '--wait', 'KEPT ON A NEW DISK 201',
  ];
  here.ok('run', 'resume.granule', '--wait', 'SAVE "ONNEW/BAS:1"', ...runBoth);
  here.ok('run', 'Granule DOS', 'Disk 1', '--type', 'BASIC\n', ...runBoth);
});

for (const [name, ending] of Object.entries({
  'mid-boot': 'VTOS READY',
  'mid-tape': 'THE TOTAL IS 125250',
  'mid-basic': 'THE TOTAL IS 125250',
  'listing-waits': 'THE TOTAL IS 125250',
  'program-waits': 'LAUNCHED',
})) {
  test(`the snapshot ${name} finishes, also after being saved again`, (t) => {
    const here = scratch(t);
    const file = released(`${name}.granule.gz`);
    assert.ok(!here.ok('run', file, '--seconds', '0', '--save-state', 'again.granule').includes(ending));
    assert.equal(here.ok('run', file, '--wait', ending), here.ok('run', 'again.granule', '--wait', ending));
  });
}

test('granule disk upgrade puts the new DOS on a copy of a released system disk', (t) => {
  const here = scratch(t);
  here.ok('disk', 'convert', released('system-1.0.dsk.gz'), 'old.dsk');
  here.write('mine.bas', '10 PRINT 6*7\n');
  here.ok('disk', 'put', 'old.dsk', 'mine.bas');
  here.ok('disk', 'upgrade', 'old.dsk', 'new.dsk');
  here.ok('run', 'new.dsk', '--wait', 'GRANULE DOS 1.1', '--type', 'MINE\n', '--wait', ' 42');
  assert.match(here.ok('run', 'old.dsk'), /GRANULE DOS 1\.0/);
  here.refused(/already exists/, 'disk', 'upgrade', 'old.dsk', 'old.dsk');
  here.refused(/none newer/, 'disk', 'upgrade', 'new.dsk', 'newer.dsk');
});
