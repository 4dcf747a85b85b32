// The core gives the same machine as WebAssembly as it does natively.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadCore } from '../bench/engines.js';
import { scratch } from '../cli/scratch.js';
import { built } from './site.js';

const CLOCK_HZ = 1774080;
const SECTION_HEAD = 10;

/** The count of T-states, which opens the CPU's section. */
const clockOf = (snapshot) => snapshot.readBigUInt64LE(snapshot.indexOf('CPU ') + SECTION_HEAD);

async function runInWasm(snapshot, seconds) {
  const core = await loadCore(built('wasm/core.wasm'));
  const memory = Buffer.from(core.memory.buffer);
  const [machine, input, output] = [core.granule_new(0), core.malloc(snapshot.length), core.malloc(8)];
  snapshot.copy(memory, input);
  assert.ok(core.granule_snapshot_load(machine, input, snapshot.length, 0));
  core.granule_run(machine, BigInt(seconds * CLOCK_HZ));
  assert.ok(core.granule_snapshot_save(machine, output, 0));
  const start = memory.readUInt32LE(output);
  return memory.subarray(start, start + memory.readUInt32LE(output + 4));
}

const SCENES = {
  'a FORMAT': [['--disk1', 'blank.dmk', '--type', 'FORMAT :1 (NAME="NEW",ABS)\\n', '--seconds', '7.31'], 45],
  'a game': [['--type', 'CAVERN\\n', '--seconds', '9', '--type', ' ', '--seconds', '1.7'], 20],
  'BASIC saving a tape': [['--no-disk', '--type', '\\n10 FOR I=1 TO 1E9:PRINT#-1,SIN(I):NEXT\\nRUN\\n', '--seconds', '2.2'], 20],
};

for (const [scene, [steps, seconds]] of Object.entries(SCENES)) {
  test(`a native snapshot of ${scene} carries on identically in WebAssembly`, async (t) => {
    const here = scratch(t);
    here.ok('disk', 'new', 'blank.dmk', '--unformatted');
    const before = here.ok('run', ...steps, '--save-state', 'before');
    const after = here.ok('run', 'before', '--seconds', String(seconds), '--save-state', 'after');
    const inWasm = await runInWasm(here.read('before'), seconds);
    assert.ok(clockOf(inWasm) - clockOf(here.read('before')) >= seconds * CLOCK_HZ);
    assert.ok(before !== after || here.read('after').length > here.read('before').length, 'nothing was going on');
    assert.ok(inWasm.equals(here.read('after')));
  });
}
