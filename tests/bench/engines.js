// The contestants that run in a JavaScript engine, under Node and in the browser alike.
// Each takes a workload and a number of T-states, and returns the seconds taken and the memory left.
import { Z80 } from 'z80-emulator';

export const MEMORY = 0x10000;

export function runZ80Emulator(workload, tStates) {
  const memory = Uint8Array.from(workload);
  const bus = {
    tStateCount: 0,
    readMemory: (address) => memory[address],
    writeMemory: (address, value) => {
      memory[address] = value;
    },
    readPort: () => 0x7f,
    writePort() {},
    contendMemory() {},
    contendPort() {},
  };
  const cpu = new Z80(bus);
  const start = performance.now();
  while (bus.tStateCount < tStates) cpu.step();
  return { seconds: (performance.now() - start) / 1000, memory };
}

/** The exports of the core, built alone as WebAssembly. */
export async function loadCore(wasm) {
  const unused = new Proxy({}, { get: () => () => 0 });
  const { instance } = await WebAssembly.instantiate(wasm, { env: unused, wasi_snapshot_preview1: unused });
  instance.exports._initialize();
  return instance.exports;
}

/** `tools` is a BenchTools of contestant.h. */
export function runGranule(core, workload, tStates, tools = 0) {
  const address = core.malloc(workload.length);
  new Uint8Array(core.memory.buffer).set(workload, address);
  if (!core.bench_load(address, workload.length, tools)) throw new Error('that is no workload');
  core.free(address);
  const start = performance.now();
  const left = core.bench_run(tStates);
  return { seconds: (performance.now() - start) / 1000, memory: new Uint8Array(core.memory.buffer).slice(left, left + MEMORY) };
}
