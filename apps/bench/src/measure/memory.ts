import { GCProfiler, getHeapStatistics } from 'node:v8';

export const MB = 2 ** 20;

/** The JavaScript heap, and the typed arrays outside it. */
export function bytesInUse(): number {
  const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
  return heap + external;
}

/** The bytes that some work allocates, garbage included: an upper bound on what it holds at any one time. */
export function allocation<Result>(work: () => Result): { result: Result; bytes: number } {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics();
  const result = work();
  const after = getHeapStatistics();
  let heap = after.used_heap_size - before.used_heap_size;
  let external = after.external_memory - before.external_memory;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    const [full, emptied] = [beforeGC.heapStatistics, afterGC.heapStatistics];
    heap += full.usedHeapSize - emptied.usedHeapSize;
    external += full.externalMemory - emptied.externalMemory;
  }
  // Earlier work's typed arrays are freed in the background, which must not cancel out what the heap has gained.
  return { result, bytes: Math.max(0, heap) + Math.max(0, external) };
}
