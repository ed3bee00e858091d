import type { BackendConnection, Grant } from '@postern/core';
import { toUser } from '@postern/core/internal';
import type { Config, NamedProvider } from './config.ts';
import { canRefresh, isExpired, providerOf, received, revoke, type Held } from './grants.ts';
import { randomId } from './ids.ts';
import { createRenewal, type Renewal } from './renewal.ts';
import type { Sealer } from './storage/sealer.ts';
import type { SessionStore } from './storage/store.ts';
import { createVault, type Vault } from './storage/vault.ts';

export interface ConnectionRecord extends Held {
  id: string;
}

export interface FoundConnection {
  key: string;
  connection: ConnectionRecord;
}

/** A user has at most one connection with each provider. Every key holds the account, so none reaches another's. */
export interface Connections {
  vault: Vault<ConnectionRecord>;
  renewal: Renewal<ConnectionRecord>;
  /** The live connection with a provider. `isUse` restarts its lifetime. */
  find(account: string, provider: string, isUse?: boolean): Promise<FoundConnection | undefined>;
  list(account: string): Promise<FoundConnection[]>;
  link(account: string, provider: NamedProvider, grant: Grant): Promise<ConnectionRecord>;
}

/** All that the browser learns of a connection. */
export function describeConnection({ id, provider, grant }: ConnectionRecord): BackendConnection {
  return { id, provider, scopes: grant.scopes ?? [] };
}

export function createConnections(config: Config, store: SessionStore, sealer: Sealer): Connections {
  const vault = createVault<ConnectionRecord>(store, sealer);
  const keyOf = (account: string, provider: string): string => `connection:${account}:${provider}`;

  const find: Connections['find'] = async (account, name, isUse) => {
    const key = keyOf(account, name);
    const connection = await vault.read(key, isUse ? config.connectionMs : undefined);
    const provider = connection && providerOf(config, connection);
    const isLive = provider && (!isExpired(connection.grant) || canRefresh(provider, connection.grant));
    return isLive ? { key, connection } : undefined;
  };

  return {
    vault,
    renewal: createRenewal(config, store, vault),
    find,

    async list(account) {
      const found = await Promise.all([...config.providers.keys()].map((name) => find(account, name)));
      return found.filter((each) => each !== undefined);
    },

    async link(account, { name, provider }, grant) {
      const key = keyOf(account, name);
      const connection = { id: randomId(), provider: name, providerId: provider.id, ...received(grant) };
      while (!(await vault.add(key, connection, { ttlMs: config.connectionMs }))) {
        const earlier = await vault.remove(key);
        // The same account's two consents may share a grant, which a revocation would end for both.
        if (earlier && toUser(earlier.grant).id !== toUser(grant).id) await revoke(config, earlier);
      }
      return connection;
    },
  };
}
