import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deferred, openSignedIn, resetPage, scriptedProvider } from '../../test/scripted.ts';
import { logoutHook } from './index.ts';

const PROVIDER_LOGOUT = 'https://id.example.com/logout';

beforeEach(() => {
  resetPage();
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

function openWith(cleanUp: Parameters<typeof logoutHook>[0], provider = scriptedProvider()) {
  provider.logoutUrl.mockResolvedValue(PROVIDER_LOGOUT);
  return openSignedIn(provider, { plugins: [logoutHook(cleanUp)] });
}

test('logout signs out first, and leaves the page only once the hook is done', async () => {
  const finished = deferred();
  const cleanUp = vi.fn(() => finished.promise);
  const { auth, navigate } = await openWith(cleanUp);
  const result = auth.logout();
  await vi.advanceTimersByTimeAsync(5000);
  expect(auth.getState().status).toBe('unauthenticated');
  expect(navigate).not.toHaveBeenCalled();

  finished.resolve();
  expect(await result).toEqual({ ok: true });
  expect(navigate).toHaveBeenCalledOnce();
  expect(cleanUp.mock.calls).toEqual([[{ reason: 'logout' }]]);
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('no'))],
  ['never ends', () => new Promise(() => {})],
])('a hook that %s is reported once, and stops nothing', async (_, cleanUp) => {
  const { auth, navigate, events, provider } = await openWith(cleanUp);
  void auth.logout();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(events.toSorted()).toEqual(['error:handler_failed', 'logout:logout']);
  expect(provider.revoke).toHaveBeenCalledOnce();
  expect(navigate).toHaveBeenCalledWith(PROVIDER_LOGOUT, { replace: false });
});

test('it runs when a session runs out', async () => {
  const cleanUp = vi.fn();
  await openWith(cleanUp, scriptedProvider({ refreshTokens: false }));
  await vi.advanceTimersByTimeAsync(100_000);
  expect(cleanUp.mock.calls).toEqual([[{ reason: 'expired' }]]);
});

test('it runs for a logout with nobody signed in', async () => {
  const cleanUp = vi.fn();
  const { auth } = await openWith(cleanUp);
  await auth.logout();
  await auth.logout();
  expect(cleanUp).toHaveBeenCalledTimes(2);
});

test.each(['local', 'session'] as const)(
  "logout removes only Postern's keys from %sStorage",
  async (storage) => {
    const store = window[`${storage}Storage`];
    const other = await openSignedIn(scriptedProvider(), { storage, namespace: 'other' });
    store.setItem('theme', 'dark');
    const before = { ...store };
    const { auth } = await openSignedIn(scriptedProvider(), { storage });
    await auth.logout();
    expect({ ...store }).toMatchObject(before);
    expect(Object.keys(store).filter((key) => !(key in before))).toEqual(['postern::scripted:ended']);
    expect(other.auth.getState().status).toBe('authenticated');
  },
);

test('it must be given a function', () => {
  expect(() => logoutHook(undefined as never)).toThrow('`logoutHook` must be given a function');
});
