// Prints the benchmark tables. docs/performance.md explains them.
import { cpus } from 'node:os';
import { browserFigures } from './browser.js';
import { chromium, native, node } from './hosts.js';
import { median, race } from './measure.js';
import { scalingFigures } from './scaling.js';
import { prepareWorkloads } from './workloads.js';

const T_STATES = 1e9;

async function* onEach(hosts, workloads, measure) {
  for (const open of hosts) {
    const host = await open();
    try {
      for (const workload of workloads) yield [host.name, workload.name, ...await measure(host, workload)];
    } finally {
      await host.close();
    }
  }
}

async function* cpu() {
  yield ['Host', 'Workload', 'Granule, MHz', 'Peer, MHz', 'Ratio', 'Target'];
  yield* onEach([native, node, chromium], prepareWorkloads(), async (host, workload) => {
    const [ours, theirs] = (await race(host, ['granule', 'peer'], workload, T_STATES, 5)).map(median);
    const megahertz = (seconds) => (T_STATES / seconds / 1e6).toFixed(0);
    return [megahertz(ours), `${megahertz(theirs)} (${host.peer})`, (theirs / ours).toFixed(1), workload.target];
  });
}

// The differences are small, so there are many short rounds, each compared within itself.
async function* tools() {
  yield ['Host', 'Workload', 'Closed debugger (under 2%)', 'Recording for rewind (under 5%)'];
  yield* onEach([native, node], prepareWorkloads(), async (host, workload) => {
    const [plain, ...others] = await race(host, ['granule', 'debugger', 'rewind'], workload, T_STATES / 2, 41);
    return others.map((seconds) => `${(100 * median(seconds.map((time, round) => time / plain[round] - 1))).toFixed(1)}%`);
  });
}

async function* page() {
  yield ['In Chromium', 'Measured', 'Target'];
  yield* await browserFigures();
}

const TABLES = { cpu, tools, page, scaling: scalingFigures };

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
if (!wanted.every((name) => Object.hasOwn(TABLES, name))) {
  console.error(`scripts/bench: the tables are ${Object.keys(TABLES).join(', ')}`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of wanted) {
  let heading = true;
  for await (const row of TABLES[name]()) {
    console.log(`${heading ? '\n' : ''}| ${row.join(' | ')} |${heading ? `\n|${'---|'.repeat(row.length)}` : ''}`);
    heading = false;
  }
}
