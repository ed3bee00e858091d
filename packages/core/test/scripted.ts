import { onTestFinished, vi } from 'vitest';
import { createAuth, type AuthClient, type AuthOptions, type Grant, type Provider } from '../src/index.ts';

/** A provider with no network, for tests that move the clock or hold a reply back. */
export function scriptedProvider({
  lifetime = 100 as number | null,
  refreshTokens = true,
  id = 'scripted',
} = {}) {
  let issued = 0;
  let begun = 0;
  const issue = (claims: Grant['claims'] = { sub: 'sample', name: 'Sample' }): Grant => ({
    accessToken: `access-${++issued}`,
    refreshToken: refreshTokens ? `refresh-${issued}` : undefined,
    expiresAt: lifetime === null ? undefined : Date.now() + lifetime * 1000,
    claims: { ...claims, iat: issued },
  });
  return {
    id,
    issue,
    begin: vi.fn<Provider['begin']>(async () => {
      const state = `${id}-${++begun}`;
      return { url: `https://id.example.com/authorize?state=${state}`, state };
    }),
    complete: vi.fn<Provider['complete']>(async () => issue()),
    refresh: vi.fn<Provider['refresh']>(async (grant) => issue(grant.claims)),
    loadUser: vi.fn<Provider['loadUser']>(async () => ({ claims: { sub: 'sample', name: 'Loaded' } })),
    revoke: vi.fn<NonNullable<Provider['revoke']>>(async () => {}),
    logoutUrl: vi.fn<NonNullable<Provider['logoutUrl']>>(async () => undefined),
  };
}

/** A client that is disposed when the test ends, and the events that it emits. */
export function openClient(options: AuthOptions) {
  const navigate = vi.fn();
  const auth = createAuth({ navigate, ...options });
  onTestFinished(auth.dispose);
  return { auth, navigate, events: recordEvents(auth) };
}

export async function openSignedIn(
  provider = scriptedProvider(),
  options: AuthOptions = {},
): Promise<ReturnType<typeof openClient> & { provider: typeof provider }> {
  const client = openClient({ provider, ...options });
  await client.auth.setSession(provider.issue());
  client.events.length = 0;
  return { ...client, provider };
}

function recordEvents(auth: Pick<AuthClient, 'on'>) {
  const events: string[] = [];
  for (const name of ['login', 'refresh', 'expiring', 'expired'] as const)
    auth.on(name, () => events.push(name));
  auth.on('logout', ({ reason }) => events.push(`logout:${reason}`));
  auth.on('error', ({ code }) => events.push(`error:${code}`));
  return events;
}

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => (resolve = settle));
  return { promise, resolve };
}

/** Storage that answers later, as that of a native shell does. */
export function asyncStorage(items = new Map<string, string>()) {
  return {
    items,
    getItem: async (key: string) => items.get(key),
    setItem: async (key: string, value: string) => void items.set(key, value),
    removeItem: async (key: string) => void items.delete(key),
  };
}

/** A fresh page at `/` with empty storage and no other tabs. Call it in `beforeEach`. */
export function resetPage() {
  localStorage.clear();
  sessionStorage.clear();
  history.replaceState(null, '', '/');
  vi.stubGlobal('BroadcastChannel', undefined);
}
