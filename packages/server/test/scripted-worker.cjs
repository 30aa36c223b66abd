// Stands in for the service's worker. A task says how long it needs; one that gets a long turn waits for the gate.
const { workerData: gate } = module.require('node:worker_threads');

let stalls = 0;

module.require('workerpool').worker({
  perform({ needsMs, stuck, stallsFor = 0 }, ms) {
    const reply = { status: 200, body: `${ms}` };
    if (stallsFor > stalls && ++stalls) return { reply, cutShort: true, elapsedMs: ms, work: 10 };
    if (stuck || (needsMs > 20 && needsMs <= ms)) Atomics.wait(gate, 0, 0);
    return { reply, cutShort: needsMs > ms, elapsedMs: Math.min(ms, needsMs), work: 1e6 };
  },
});
