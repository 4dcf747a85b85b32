export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs the contestants in turn, round after round, and returns each one's seconds by round. An
 * uncounted short round first lets an engine compile. All must compute the same result.
 */
export async function race(host, contestants, workload, tStates, rounds) {
  for (const contestant of contestants) await host.run(contestant, workload, tStates / 4);
  const seconds = contestants.map(() => []);
  let agreed;
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      const index = (round + turn) % contestants.length; // each goes first as often
      const contestant = contestants[index];
      const run = await host.run(contestant, workload, tStates);
      seconds[index].push(run.seconds);
      agreed ??= workload.result(run.memory);
      if (!agreed.equals(workload.result(run.memory)) || agreed.equals(workload.result(workload.bytes))) {
        throw new Error(`${host.name}, ${workload.name}: ${contestant} computed another result, or none`);
      }
    }
  }
  return seconds;
}
