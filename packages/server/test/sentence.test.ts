import { expect, test } from 'vitest';
import { served } from './support.js';

const text = 'Kaffee und ein Surfbrett, bis 15 Uhr zu Gate A5';
const query = { source: 'Check-in', departAt: '2026-12-22T14:00' };

test('plans a sentence, and says what it could not read', async () => {
  const { post } = await served();
  const { status, body } = await post('/plan', { text, query });
  expect(status).toBe(200);
  expect(body.understood.query).toMatchObject({ target: 'Gate A5', timeLimit: 3600 });
  expect(body.understood.unread).toEqual([{ text: 'Surfbrett', start: 15, end: 24, reason: 'unknown' }]);
  expect(body.routes[0].stops.flatMap(({ keywords }) => keywords)).toEqual(['Kaffee']);
});

test('the query wins over the sentence, and adds its errands', async () => {
  const { post } = await served();
  const { body } = await post('/session', {
    text,
    query: { ...query, target: 'Gate B1', keywords: ['Bargeld'] },
  });
  expect(body.answer.target.partition).toBe('gate-b1');
  expect(body.answer.routes[0].stops.flatMap(({ keywords }) => keywords).sort()).toEqual([
    'Bargeld',
    'Kaffee',
  ]);
  expect((await post('/session', { saved: body.saved, progress: { elapsed: 60 } })).body.answer.status).toBe(
    'ok',
  );
});

test.each([
  ['/plan', { text }, 'source'],
  ['/plan', { text: 'x'.repeat(2001), query }, 'text'],
  ['/plan', { text: 7, query }, 'text'],
  ['/plan', { text, query: { ...query, departAt: 'noon' } }, 'departAt'],
  ['/plan', { text, query: { ...query, keywords: 'tea' } }, 'keywords'],
  ['/session', { text, saved: {} }, 'text'],
])('%s refuses bad input with a sentence (%#)', async (path, sent, field) => {
  const { status, body } = await (await served()).post(path, sent);
  expect([status, body.error.field]).toEqual([400, field]);
});
