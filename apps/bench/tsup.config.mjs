export default {
  entry: {
    bench: 'src/main.ts',
    server: 'src/targets/server-process.ts',
    clients: 'src/targets/clients-process.ts',
  },
  format: 'esm',
  target: 'node20',
  clean: true,
};
