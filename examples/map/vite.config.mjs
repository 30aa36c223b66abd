export default {
  build: { rolldownOptions: { input: ['index.html', 'worker.html'] } },
  // The limits are only there to end a hang.
  test: {
    include: ['e2e/*.test.ts'],
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
  },
};
