import { createClient } from 'redis';
import { afterAll, expect, it } from 'vitest';
import { redisStore } from '../../src/redis/index.ts';
import { itKeepsTheStoreContract } from '../store-contract.ts';
import { startRedis } from './processes.ts';

const redis = await startRedis();
const client = await createClient({ socket: { path: redis.path, tls: false } }).connect();
afterAll(async () => {
  client.destroy();
  await redis.close();
});

itKeepsTheStoreContract(() => redisStore(client, { prefix: `${crypto.randomUUID()}:` }));

it('gives every key an expiry, and never shortens that of a tag', async () => {
  const store = redisStore(client);
  await store.add('one', 'a', { ttlMs: 100_000, tags: ['tag'], tagTtlMs: 900_000 });
  await store.add('two', 'a', { ttlMs: 100_000, tags: ['tag'] });
  expect(await client.pTTL('postern:one')).toBeGreaterThan(0);
  expect(await client.pTTL('postern:tag')).toBeGreaterThan(100_000);
});

it('gives up on a Redis that hangs', async () => {
  redis.signal('SIGSTOP');
  await expect(redisStore(client).get('key')).rejects.toThrow('did not answer in time');
  redis.signal('SIGCONT');
});
