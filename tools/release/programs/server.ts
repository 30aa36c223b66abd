import { startServer } from '@tikrq/server';

const venue = {
  format: 'tikrq-venue',
  version: 1,
  name: 'Kiosk',
  levels: [{ id: 'ground', ordinal: 0, elevation: 0 }],
  partitions: [{ id: 'kiosk', level: 'ground', kind: 'room', name: 'Leaf' }],
  doors: [],
};

// The program ends only if closing has ended the threads.
void startServer(venue, { port: 0, workers: 2 }).then(async (server) => {
  const found = await (await fetch(`${server.url}/search?text=lea`)).text();
  await server.close();
  console.log(found.includes('"id":"kiosk"'));
});
