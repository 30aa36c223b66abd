// Stands in for the service's worker. A task says how long it needs; one that gets a long turn waits for the gate.
const { workerData: gate } = module.require('node:worker_threads');

module.require('workerpool').worker({
  perform({ needsMs, stuck }, ms) {
    if (stuck || (needsMs > 20 && needsMs <= ms)) Atomics.wait(gate, 0, 0);
    return {
      reply: { status: 200, body: `${ms}` },
      cutShort: needsMs > ms,
      elapsedMs: Math.min(ms, needsMs),
    };
  },
});
