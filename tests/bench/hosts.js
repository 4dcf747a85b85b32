// Where the contestants run. A host has `run(contestant, workload, tStates)`, which gives the
// seconds taken and the memory left. The contestants are 'peer', 'released' (the first release), and
// Granule as 'granule', 'debugger' (opened and closed) or 'rewind' (recording).
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { built, launchChromium, ROOT, serveSite } from '../browser/site.js';
import { loadCore, MEMORY, runGranule, runZ80Emulator } from './engines.js';

const TOOLS = { granule: 0, released: 0, debugger: 1, rewind: 2 };
const wasmOf = (contestant) => (contestant === 'released' ? 'wasm/released.wasm' : 'wasm/core.wasm');

export const native = () => ({
  name: 'Native',
  peer: 'libz80ex',
  run(contestant, { bytes }, tStates) {
    const program = join(ROOT, 'build', contestant === 'released' ? 'bench_released' : 'bench_native');
    const output = execFileSync(program, [contestant === 'peer' ? 'libz80ex' : contestant, String(tStates)], { input: bytes });
    return { seconds: Number(output.subarray(MEMORY).toString()), memory: output.subarray(0, MEMORY) };
  },
  close() {},
});

export function node() {
  const cores = {};
  return {
    name: 'Node',
    peer: 'z80-emulator',
    async run(contestant, { bytes }, tStates) {
      if (contestant === 'peer') return runZ80Emulator(bytes, tStates);
      const wasm = wasmOf(contestant);
      return runGranule(cores[wasm] ??= await loadCore(built(wasm)), bytes, tStates, TOOLS[contestant]);
    },
    close() {},
  };
}

async function runInPage({ root, wasm, tools, kind, tStates }) {
  const engines = await import(`${root}tests/bench/engines.js`);
  const load = async (path) => new Uint8Array(await (await fetch(`${root}build/${path}`)).arrayBuffer());
  window.cores ??= {};
  window.cores[wasm] ??= await engines.loadCore(await load(wasm));
  const workload = await load(`workloads/${kind}`);
  return tools === undefined
    ? engines.runZ80Emulator(workload, tStates)
    : engines.runGranule(window.cores[wasm], workload, tStates, tools);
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
    run: (contestant, { kind }, tStates) =>
      page.evaluate(runInPage, { root: site.url, wasm: wasmOf(contestant), tools: TOOLS[contestant], kind, tStates }),
    async close() {
      await browser.close();
      site.close();
    },
  };
}
