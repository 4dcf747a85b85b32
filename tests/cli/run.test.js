// granule run and granule debug.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { GRANULE, scratch } from './scratch.js';

const debug = (input, ...words) => spawnSync(GRANULE, ['debug', ...words], { input, encoding: 'utf8' });

test('with no arguments it prints sixteen lines, at the DOS prompt', (t) => {
  const screen = scratch(t).ok('run');
  assert.equal(screen.split('\n').length, 17);
  assert.match(screen, /^VTOS READY$/m);
  assert.doesNotMatch(screen, / $/m);
});

test('each command has help', (t) => {
  const here = scratch(t);
  assert.match(here.ok('--help'), /granule run[^]*granule debug[^]*granule disk/);
  assert.match(here.ok('run', '--help'), /--disk0[^]*--wait/);
  assert.match(here.ok('debug', '--help'), /standard\s+input/);
  assert.match(here.ok('--version'), /^granule \d+\.\d+\.\d+\n$/);
});

test('steps run in order', (t) => {
  const screens = scratch(t).ok('run', '--type', 'lib\\n', '--wait', 'XFER', '--print', '--reset', '--wait=VTOS READY').split('\n');
  assert.match(screens.slice(0, 16).join(), /XFER/);
  assert.doesNotMatch(screens.slice(16).join(), /XFER/);
});

test('a wait does not end on a half-scrolled screen', (t) => {
  const here = scratch(t);
  for (const last of [20, 21, 22, 23]) {
    const screen = here.ok('run', '--no-disk', '--type', '\\nFOR I=1 TO 99:PRINT "ROW";I:NEXT\\n', '--wait', `ROW ${last}`);
    const rows = screen.match(/ROW \d+/g);
    assert.deepEqual(rows, rows.map((_, index) => `ROW ${last - rows.length + 1 + index}`));
  }
});

test('a typed BREAK waits for the command before it, and is seen by an interrupt handler', (t) => {
  scratch(t).ok('run', '--type', 'DEBUG ON\\n{BREAK}', '--wait', "AF'");
});

test('a wait that times out exits with 1 and still prints the screen', (t) => {
  const { status, stdout, stderr } = scratch(t).run('run', '--timeout', '9', '--wait', 'NEVER');
  assert.equal(status, 1);
  assert.match(stdout, /VTOS READY/);
  assert.match(stderr, /timed out waiting for "NEVER"/);
});

test('the hardware options take effect', (t) => {
  const here = scratch(t);
  here.ok('run', '--ram', '16', '--type', 'MEMORY\\n', '--wait', "X'7FFF'");
  here.ok('run', '--no-disk', '--no-lower-case', '--type', '\\nPOKE 15360,97:PRINT PEEK(15360)\\n', '--wait', ' 33');
  here.write('own.rom', Buffer.from([0x3e, 0x51, 0x32, 0x00, 0x3c, 0x18, 0xfe]));
  assert.match(here.ok('run', '--rom', 'own.rom', '--seconds', '0.1'), /^Q\n/);
});

test('an image changes only with --write', (t) => {
  const here = scratch(t);
  here.ok('disk', 'new', 'a.jv1');
  const blank = here.read('a.jv1');
  const build = ['run', 'a.jv1', '--type', 'BUILD NOTE/TXT:1\\nHELLO\\n{BREAK}', '--seconds', '10'];
  here.ok(...build);
  assert.deepEqual(here.read('a.jv1'), blank);
  here.ok(...build, '--write');
  assert.match(here.ok('disk', 'ls', 'a.jv1'), /NOTE\/TXT/);
});

test('a disk that outgrows its format is saved as DMK, with a warning', (t) => {
  const here = scratch(t);
  here.ok('disk', 'new', 'a.dsk');
  // Selects drive 1, then gives Write Track zeros for ever, which leaves track 0 with no sectors.
  here.write('erase.rom', Buffer.from('3e0232e1373ef432ec37af32ef3718fa', 'hex'));
  const { status, stderr } = here.run('run', '--rom', 'erase.rom', '--disk1', 'a.dsk', '--write', '--seconds', '1');
  assert.equal(status, 0);
  assert.match(stderr, /a.dsk: warning: JV1 cannot hold .* DMK/);
  assert.match(here.run('disk', 'info', 'a.dsk').stdout, /DMK/);
});

test('the printer and the picture go to files', (t) => {
  const here = scratch(t);
  here.ok('run', '--no-disk', '--type', '\\nLPRINT "ON PAPER"\\n', '--seconds', '1', '--printer', 'p.txt', '--screenshot', 's.png');
  assert.equal(here.read('p.txt').toString(), 'ON PAPER\n');
  const png = here.read('s.png');
  assert.deepEqual([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ['PNG', 768, 576]);
});

test('bad usage and bad files get one line', (t) => {
  const here = scratch(t);
  here.write('empty.dsk', '');
  here.write('junk.dsk', Buffer.alloc(777, 0xc7));
  here.refused(/no command/);
  here.refused(/fly: unknown command/, 'fly');
  here.refused(/--fast: unknown option/, 'run', '--fast');
  here.refused(/--ram: .*16, 32 or 48/, 'run', '--ram', '64');
  here.refused(/--seconds: .*number of seconds/, 'run', '--seconds', '-1');
  here.refused(/--wait: a value must follow/, 'run', '--wait');
  here.refused(/--trace: .*dos, fdc/, 'run', '--trace', 'cpu');
  here.refused(/--type: unknown key name/, 'run', '--type', '{ESC}');
  here.refused(/absent.dsk: no such file/, 'run', 'absent.dsk');
  here.refused(/empty.dsk: .*empty/, 'run', '--disk0', 'empty.dsk');
  here.refused(/junk.dsk: /, 'run', 'junk.dsk');
  here.refused(/junk.dsk: not a Granule snapshot/, 'run', '--load-state', 'junk.dsk');
});

test('a snapshot carries on, disks and all, and --write leaves other images alone', (t) => {
  const here = scratch(t);
  here.ok('disk', 'new', 'a.jv1', '--name', 'INSIDE');
  here.ok('run', 'a.jv1', '--type', 'DIR :', '--save-state', 'a.granule');
  assert.match(here.ok('run', '--load-state', 'a.granule', '--type', '1\\n', '--wait', 'INSIDE'), /^DIR :1$/m);
  here.ok('disk', 'new', 'b.jv1', '--name', 'OUTSIDE');
  here.ok('run', 'a.granule', '--disk1', 'b.jv1', '--write', '--type', '1\\n', '--wait', 'OUTSIDE');
  here.write('short.granule', here.read('a.granule').subarray(0, 5000));
  here.refused(/short.granule: the snapshot is truncated/, 'run', 'short.granule');
});

test('--trace logs to standard error', (t) => {
  const { stderr } = scratch(t).run('run', '--trace', 'dos,fdc', '--type', 'GAME:0\\n', '--seconds', '5');
  assert.match(stderr, /@OPEN "GAME\/CMD:0" -> \d+ (FILE NOT IN DIRECTORY|PROGRAM NOT FOUND)/);
  assert.match(stderr, /FDC 8.H READ SECTOR drive 0 track 0 sector 0 -> 00H OK/);
});

test('the debugger follows a script, as Windows saves it too', () => {
  const script = '\uFEFF# find the name\r\nbreak @OPEN\r\ntype KILL X/TXT\\n\r\ncontinue\r\nmemory DE 5\r\nback\r\nquit\r\nnonsense';
  const { status, stdout } = debug(script, '--wait', 'VTOS READY');
  assert.equal(status, 0);
  assert.match(stdout, /Stopped: breakpoint\n4424 .* @OPEN .*\n.* X\/TXT\n.*(CALL|JP) .*@OPEN\n$/);
});

test('a script ends at a wrong line, and a run with no stop at the time-out', () => {
  const { status, stdout, stderr } = debug('continue\nbreak nowhere\nregisters\n', '--timeout', '1');
  assert.equal(status, 2);
  assert.match(stdout, /--timeout has passed/);
  assert.doesNotMatch(stdout, /AF=/);
  assert.match(stderr, /^granule: line 2: "nowhere" is not a symbol/);
});
