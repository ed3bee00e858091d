import { createServer } from 'node:http';
import { close, listen } from '@postern/provider';
import { expect, test } from 'vitest';
import { serialRoundTrips, trace } from './trace.ts';

test('requests that overlap are one round trip, and those that follow each other add up', () => {
  const count = (...spans) => serialRoundTrips(spans.map(([start, end]) => ({ start, end })));
  expect(count()).toBe(0);
  expect(count([0, 100], [5, 105])).toBe(1);
  expect(count([0, 100], [100, 200])).toBe(2);
  expect(count([0, 300], [10, 110], [120, 220])).toBe(2);
});

test('a trace holds the requests of its action, preflights included, and no others', async () => {
  const server = createServer((_request, response) => response.end());
  const origin = `http://127.0.0.1:${await listen(server)}`;
  const exchanges = await trace(async () => {
    await fetch(`${origin}/first`, { method: 'OPTIONS' });
    await fetch(`${origin}/second`);
  });
  await fetch(`${origin}/later`);
  await close(server);

  expect(exchanges.map(({ url }) => url.href)).toEqual([`${origin}/first`, `${origin}/second`]);
  expect(exchanges.every(({ start, end }) => start <= end && end <= Date.now())).toBe(true);
});
