import fc from 'fast-check';

/**
 * A fast-check plugin that ends the shrinking of a failure after so many milliseconds, and reports the smallest case so
 * far. Its clock starts at the first failure, so unlike `interruptAfterTimeLimit` it never cuts a passing property short.
 */
export function limitShrinking(ms) {
  return () => {
    let deadline = Infinity;
    const note = (outcome) => {
      if (outcome && !fc.PreconditionFailure.isFailure(outcome))
        deadline = Math.min(deadline, performance.now() + ms);
      return outcome;
    };
    return {
      decorateRun: (run) => (value) => {
        if (performance.now() >= deadline) return new fc.PreconditionFailure(true);
        const outcome = run(value);
        return outcome instanceof Promise ? outcome.then(note) : note(outcome);
      },
    };
  };
}
