import { AuthError, type Grant, type Provider } from '@postern/core';
import { toAuthError, wait } from '@postern/core/internal';
import type { Config } from './config.ts';
import { canRefresh, isExpired, providerOf, received, revoke, type Held } from './grants.ts';
import { isLocked, tryLock } from './storage/lock.ts';
import type { SessionStore } from './storage/store.ts';
import type { Vault } from './storage/vault.ts';
import { within } from './within.ts';

const MAX_WAIT_MS = 20_000;
const POLL_MS = 50;
const BACK_OFF_MS = 3000;
const MAX_BACK_OFF_MS = 60_000;
const KEEP_UNSAVED_MS = 10 * 60_000;

/** Each method resolves `undefined` once the record is gone: removed meanwhile, or refused by the provider. */
export interface Renewal<Value> {
  /** Refreshes if that is due. A passing fault leaves the tokens as they are. */
  ifDue(key: string, record: Value): Promise<Value | undefined>;
  /** The same, but an expired token is never handed back: it rejects, or ends a record that cannot be renewed. */
  forUse(key: string, record: Value): Promise<Value | undefined>;
  /** Replaces tokens that an API has turned down. */
  force(key: string, record: Value): Promise<Value | undefined>;
  /** Says that a new sign-in takes the record's place. It may share the grant, so late tokens are not revoked. */
  supersede(key: string): Promise<unknown>;
}

/**
 * One refresh for all requests on all servers: a provider that rotates refresh tokens revokes the grant when
 * a spent one comes back. `afterwards` runs once the new tokens are safe in the store.
 */
export function createRenewal<Value extends Held>(
  config: Config,
  store: SessionStore,
  vault: Vault<Value>,
  afterwards?: (key: string, record: Value) => Promise<Value | undefined>,
): Renewal<Value> {
  const running = new Map<string, Promise<Value | undefined>>();
  const isBackingOff = (record: Value): boolean => (record.retryAt ?? 0) > Date.now();

  async function renew(key: string, seen: Value, mustWait: boolean): Promise<Value | undefined> {
    const provider = providerOf(config, seen);
    if (!canRefresh(provider, seen.grant) || isBackingOff(seen)) return seen;
    const isSettled = (record: Value): boolean => record.revision !== seen.revision || isBackingOff(record);

    const lockAndRefresh = async (): Promise<Value | undefined> => {
      const giveUpAt = Date.now() + MAX_WAIT_MS;
      while (Date.now() < giveUpAt) {
        const release = await tryLock(store, key);
        try {
          const record = await vault.read(key);
          if (!record || isSettled(record)) return record;
          if (release) return await refresh(key, record, provider);
        } finally {
          await release?.();
        }
        await wait(POLL_MS);
      }
      return seen;
    };

    let task = running.get(key);
    if (!task) {
      if (!mustWait && (await isLocked(store, key))) return seen;
      task = running.get(key) ?? lockAndRefresh().finally(() => running.delete(key));
      running.set(key, task);
    } else if (!mustWait) return seen;
    return within(MAX_WAIT_MS, task, seen);
  }

  async function refresh(key: string, record: Value, provider: Provider): Promise<Value | undefined> {
    const isUnchanged = (stored: Value): boolean => stored.revision === record.revision;
    let grant: Grant;
    try {
      grant = await provider.refresh(record.grant, config.context);
    } catch (cause) {
      const error = toAuthError(cause);
      if (error.code !== 'refresh_refused') config.report(error);
      if (error.code === 'refresh_refused' || error.code === 'invalid_token') {
        return (await vault.removeIf(key, isUnchanged)) ? undefined : vault.read(key);
      }
      const retryAt = Date.now() + Math.min((error.retryAfter ?? 0) * 1000 || BACK_OFF_MS, MAX_BACK_OFF_MS);
      return vault.update(key, (stored) => (isUnchanged(stored) ? { ...stored, retryAt } : stored));
    }

    const fields = received(grant);
    const saved = await save(key, (stored) => (isUnchanged(stored) ? { ...stored, ...fields } : stored));
    if (saved) return afterwards ? afterwards(key, saved) : saved;
    // A logout won the race, and knew nothing of these tokens.
    if (!(await store.get(`superseded:${key}`))) await revoke(config, { ...record, grant });
    return undefined;
  }

  /** The old refresh token is spent, so the new one must outlast an outage of the store. */
  async function save(key: string, change: (stored: Value) => Value): Promise<Value | undefined> {
    const giveUpAt = Date.now() + KEEP_UNSAVED_MS;
    for (;;) {
      try {
        return await vault.update(key, change);
      } catch (error) {
        if (Date.now() > giveUpAt) throw error;
        await wait(POLL_MS);
      }
    }
  }

  async function ifDue(key: string, record: Value): Promise<Value | undefined> {
    return (record.dueAt ?? Infinity) > Date.now() ? record : renew(key, record, isExpired(record.grant));
  }

  return {
    ifDue,
    supersede: (key) => store.add(`superseded:${key}`, '1', { ttlMs: 3 * MAX_WAIT_MS }),
    force: (key, record) => renew(key, record, true),
    async forUse(key, seen) {
      const record = await ifDue(key, seen);
      if (!record || !isExpired(record.grant)) return record;
      if (canRefresh(providerOf(config, record), record.grant)) {
        throw new AuthError('provider_unavailable', 'The token could not be renewed just now. Try again.', {
          retryAfter: Math.max(1, ((record.retryAt ?? 0) - Date.now()) / 1000),
        });
      }
      await vault.removeIf(key, (stored) => stored.revision === record.revision);
      return undefined;
    },
  };
}
