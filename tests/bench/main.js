// Prints the benchmark tables. docs/performance.md explains them.
import { cpus } from 'node:os';
import { browserFigures } from './browser.js';
import { chromium, native, node } from './hosts.js';
import { median, race } from './measure.js';
import { scalingFigures } from './scaling.js';
import { prepareWaits, prepareWorkloads } from './workloads.js';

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

/** How many times as fast as another the first contestant was: the median, compared within each round. */
const speedOver = (ours, theirs) => median(theirs.map((time, round) => time / ours[round]));

async function* cpu() {
  yield ['Host', 'Workload', 'Granule, MHz', 'Times the peer', 'Times c9026ea'];
  yield* onEach([native, node, chromium], prepareWorkloads(), async (host, workload) => {
    const { tStates } = workload;
    const [ours, peer] = await race(host, ['granule', 'peer'], workload, tStates, 3);
    const [now, then] = await race(host, ['granule', 'released'], workload, tStates / 2, 15);
    return [(tStates / 2 / median(now) / 1e6).toFixed(0), `${speedOver(ours, peer).toFixed(1)} (${host.peer})`, speedOver(now, then).toFixed(2)];
  });
}

async function* waits() {
  yield ['Host', 'Workload', 'Times c9026ea'];
  yield* onEach([native, node], prepareWaits(), async (host, workload) =>
    [speedOver(...await race(host, ['granule', 'released'], workload, workload.tStates, 9)).toFixed(1)]);
}

// The differences are small, so there are many short rounds, each compared within itself.
async function* tools() {
  yield ['Host', 'Workload', 'Closed debugger', 'Recording for rewind'];
  yield* onEach([native, node], prepareWorkloads(), async (host, workload) => {
    const [plain, ...others] = await race(host, ['granule', 'debugger', 'rewind'], workload, workload.tStates / 2, 41);
    return others.map((seconds) => `${(100 * median(seconds.map((time, round) => time / plain[round] - 1))).toFixed(1)}%`);
  });
}

async function* page() {
  yield ['In Chromium', 'Measured'];
  yield* await browserFigures();
}

const TABLES = { cpu, waits, tools, page, scaling: scalingFigures };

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
