// --serial, on the command and the window.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { GRANULE, scratch } from './scratch.js';

// Sets 19,200 baud, then sends back each byte plus one.
const ECHO_ROM = Buffer.from('f33effd3e9dbea0730fbdbeb3c47dbeae64028fa78d3eb18ec', 'hex');
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

for (const [program, ...words] of [[GRANULE, 'run', '--seconds', '600'], [`${GRANULE}-desktop`]]) {
  const options = { skip: !existsSync(program) && 'needs SDL2', timeout: 60_000 };
  test(`every byte crosses a new pseudo-terminal both ways: ${program.replace(/.*\//, '')}`, options, async (t) => {
    const here = scratch(t);
    here.write('echo.rom', ECHO_ROM);
    const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' };
    const child = spawn(program, [...words, '--serial', 'pty', here.path('echo.rom')], { env });
    t.after(() => child.kill('SIGKILL'));
    const [, path] = /^granule: the serial port is (\/dev\/\S+)$/.exec(await once(createInterface(child.stderr), 'line'));
    const port = await open(path, constants.O_RDWR | constants.O_NOCTTY);
    await port.write(EVERY_BYTE);
    const back = Buffer.alloc(256);
    for (let size = 0; size < back.length;) size += (await port.read(back, size, back.length - size)).bytesRead;
    await port.close();
    assert.deepEqual(back, EVERY_BYTE.map((byte) => byte + 1));
  });
}

test('what nobody reads is reported', (t) => {
  const { status, stderr } = scratch(t).run('run', '--no-disk', '--serial', 'pty', '--type', '\\nOUT 235,65:?6*7\\n', '--wait', '42');
  assert.match(stderr, /pty: warning: the far end did not take all that the guest sent/);
  assert.equal(status, 0);
});

test('only a terminal will do, and only a machine that has the board', (t) => {
  const here = scratch(t);
  here.write('letter.txt', 'Dear reader');
  here.refused(/letter.txt: not a serial port/, 'run', '--serial', 'letter.txt');
  here.refused(/absent: no such file/, 'run', '--serial', 'absent');
  here.ok('run', '--save-state', 'plain.granule');
  here.refused(/has no RS-232-C board/, 'run', 'plain.granule', '--serial', 'pty');
});
