// Where the contestants run. A host has `run(contestant, workload, tStates)`, which gives the
// seconds taken and the memory left. The contestants are 'peer', and Granule as 'granule',
// 'debugger' (opened and closed) or 'rewind' (recording).
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { built, launchChromium, ROOT, serveSite } from '../browser/site.js';
import { loadCore, runGranule, runZ80Emulator } from './engines.js';
import { FOLDER } from './workloads.js';

const TOOLS = { granule: 0, debugger: 1, rewind: 2 };
const WASM = 'wasm/core.wasm';

export const native = () => ({
  name: 'Native',
  peer: 'libz80ex',
  run(contestant, workload, tStates) {
    const result = join(FOLDER, 'result');
    const words = [contestant === 'peer' ? 'libz80ex' : contestant, workload.path, String(tStates), result];
    const seconds = Number(execFileSync(join(ROOT, 'build/bench_native'), words));
    return { seconds, memory: readFileSync(result) };
  },
  close() {},
});

export async function node() {
  const core = await loadCore(built(WASM));
  return {
    name: 'Node',
    peer: 'z80-emulator',
    run: (contestant, { bytes }, tStates) =>
      contestant === 'peer' ? runZ80Emulator(bytes, tStates) : runGranule(core, bytes, tStates, TOOLS[contestant]),
    close() {},
  };
}

async function runInPage({ root, tools, kind, tStates }) {
  const engines = await import(`${root}tests/bench/engines.js`);
  const load = async (path) => new Uint8Array(await (await fetch(`${root}build/${path}`)).arrayBuffer());
  window.core ??= await engines.loadCore(await load('wasm/core.wasm'));
  const workload = await load(`workloads/${kind}`);
  return tools === undefined
    ? engines.runZ80Emulator(workload, tStates)
    : engines.runGranule(window.core, workload, tStates, tools);
}

export async function chromium() {
  const [browser, site] = [await launchChromium(), await serveSite(ROOT)];
  const imports = Object.fromEntries(
    ['z80-emulator', 'z80-base'].map((name) => [name, `${site.url}node_modules/${name}/dist/index.js`]));
  site.routes.set('/', `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`);
  const page = await browser.newPage();
  await page.goto(site.origin);
  return {
    name: 'Chromium',
    peer: 'z80-emulator',
    run: (contestant, { kind }, tStates) => page.evaluate(runInPage, { root: site.url, tools: TOOLS[contestant], kind, tStates }),
    async close() {
      await browser.close();
      site.close();
    },
  };
}
