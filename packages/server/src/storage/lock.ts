import { randomId } from '../ids.ts';
import type { SessionStore } from './store.ts';

/** How long others wait for a holder that died. A living holder extends its lease. */
const LEASE_MS = 8000;

const lockOf = (key: string): string => `lock:${key}`;

export async function isLocked(store: SessionStore, key: string): Promise<boolean> {
  return (await store.get(lockOf(key))) !== undefined;
}

/** Takes the lock on `key` for all servers and returns its release, or `undefined` if another holds it. */
export async function tryLock(store: SessionStore, key: string): Promise<(() => Promise<void>) | undefined> {
  const lock = lockOf(key);
  const holder = randomId();
  if (!(await store.add(lock, holder, { ttlMs: LEASE_MS }))) return undefined;

  // If the store is down the lease just runs out, and the holder's own work reports the outage.
  const ignore = (): void => undefined;
  const heartbeat = setInterval(() => void store.get(lock, LEASE_MS).catch(ignore), LEASE_MS / 4);
  return () => {
    clearInterval(heartbeat);
    return store.remove(lock, holder).then(ignore, ignore);
  };
}
