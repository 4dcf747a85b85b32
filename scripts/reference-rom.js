// Writes the original Level II ROM, which a development package carries, to the file named.
// Tests and benchmarks run it as a reference; it is never committed or shipped.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { model1Level2Rom } from 'trs80-emulator/dist/Model1Level2Rom.js';

const path = process.argv[2];
const rom = Buffer.from(model1Level2Rom, 'latin1');
if (!/^3cd3824d.*b00e$/.test(createHash('sha256').update(rom).digest('hex'))) {
  throw new Error('trs80-emulator does not hold the expected ROM');
}
mkdirSync(dirname(path), { recursive: true });
writeFileSync(path, rom);
