// Preloaded into the built server. A worker that parses a body with one of these words in it does as the word says.
const { existsSync } = process.getBuiltinModule('node:fs');
const { isMainThread } = process.getBuiltinModule('node:worker_threads');

const { parse } = JSON;
const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);

if (!isMainThread) {
  if (process.env.DIE_AT_START) throw new Error('No memory.');
  JSON.parse = (text, reviver) => {
    if (/\bDIE\b/.test(text)) process.exit(1);
    if (/\bHOLD\b/.test(text)) while (!existsSync(`${process.env.GATES}/open`)) pause();
    return parse(text, reviver);
  };
}
