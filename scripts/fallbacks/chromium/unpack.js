// Unpacks the browser into node_modules/.bin, which scripts/env puts on the PATH.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

process.chdir(fileURLToPath(new URL('node_modules', import.meta.url)));

/** @param {string} name */
const unpacked = (name) => brotliDecompressSync(readFileSync(`@sparticuz/chromium/bin/${name}.br`));

mkdirSync('.bin', { recursive: true });
execFileSync('tar', ['-x', '-C', '.bin'], { input: unpacked('swiftshader.tar') });
writeFileSync('chromium.part', unpacked('chromium'), { mode: 0o755 });
renameSync('chromium.part', '.bin/chromium');
