export default {
  entry: {
    bench: 'src/main.ts',
    server: 'src/speed/server-process.ts',
    clients: 'src/speed/clients-process.ts',
  },
  format: 'esm',
  target: 'node20',
  clean: true,
};
