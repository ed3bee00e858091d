import { assertOption } from '@postern/core/internal';
import { readConfig, type Config } from './config.ts';
import { createConnections, type Connections } from './connections.ts';
import { createCookieJar } from './cookies.ts';
import type { AuthServerOptions } from './options.ts';
import { createSessions, type Sessions } from './sessions.ts';
import { createSignIns, type SignIns } from './sign-ins.ts';
import { memoryStore } from './storage/memory-store.ts';
import { scopedStore } from './storage/scoped-store.ts';
import { createSealer, type Sealer } from './storage/sealer.ts';
import type { SessionStore } from './storage/store.ts';

/** What the routes work with. */
export interface Services {
  config: Config;
  store: SessionStore;
  sealer: Sealer;
  sessions: Sessions;
  connections: Connections;
  signIns: SignIns;
}

export function createServices(options: AuthServerOptions): Services {
  const config = readConfig(options);
  const given = options.store ?? defaultStore();
  const methods = ['get', 'add', 'replace', 'remove', 'find'] as const;
  assertOption(
    methods.every((name) => typeof given[name] === 'function'),
    'store',
    'a SessionStore, such as redisStore(client)',
  );

  const scope = `${new URL(config.url).host}/${config.tenant ?? ''}`;
  const store = scopedStore(given, scope);
  const sealer = createSealer(config.secrets, scope);
  const jar = createCookieJar(config);
  return {
    config,
    store,
    sealer,
    sessions: createSessions(config, store, sealer, jar),
    connections: createConnections(config, store, sealer),
    signIns: createSignIns(sealer, jar),
  };
}

function defaultStore(): SessionStore {
  if (typeof process !== 'undefined' && process.env.NODE_ENV === 'production') {
    console.warn(
      '[postern] Sessions are kept in memory: a restart signs everyone out, and other instances do not see them. ' +
        'Pass `store: redisStore(client)`, or `store: memoryStore()` to accept that.',
    );
  }
  return memoryStore();
}
