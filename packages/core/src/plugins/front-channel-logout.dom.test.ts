import { beforeEach, expect, test, vi } from 'vitest';
import { asyncStorage, openClient, resetPage, scriptedProvider } from '../../test/scripted.ts';
import type { AuthOptions } from '../index.ts';
import { frontChannelLogout, type FrontChannelLogoutOptions } from './index.ts';

const iss = 'https://id.example.com';
const PAGE = '/front-channel-logout';

beforeEach(() => {
  vi.unstubAllGlobals();
  resetPage();
});

async function visit(
  address: string,
  {
    claims = { sid: 's1', iss } as object,
    plugin = {} as FrontChannelLogoutOptions,
    more = {} as AuthOptions,
  } = {},
) {
  const provider = scriptedProvider();
  const first = openClient({ provider, ...more });
  await first.auth.setSession(provider.issue({ sub: 'sample', ...claims }));
  first.auth.dispose();
  history.replaceState(null, '', address);
  const logger = vi.fn();
  return {
    ...openClient({ provider, logger, plugins: [frontChannelLogout(plugin)], ...more }),
    provider,
    logger,
  };
}

test('the right iss and sid sign out at once, and revoke', async () => {
  const { auth, provider, navigate } = await visit(`${PAGE}?iss=${iss}&sid=s1`);
  expect(auth.getState().status).toBe('unauthenticated');
  await vi.waitFor(() => expect(provider.revoke).toHaveBeenCalledOnce());
  expect(navigate).not.toHaveBeenCalled();
});

test('it waits for an asynchronous storage', async () => {
  const { events } = await visit(`${PAGE}/?iss=${iss}&sid=s1`, { more: { storage: asyncStorage() } });
  await vi.waitFor(() => expect(events).toContain('logout:provider'));
});

test.each([
  ['another sid', `?iss=${iss}&sid=s2`, {}],
  ['another issuer', '?iss=https://other.example&sid=s1', {}],
  ['another issuer, where none is needed', '?iss=x&sid=s1', { plugin: { allowMissingIssuer: true } }],
  ['no issuer', '?sid=s1', {}],
  ['no sid', `?iss=${iss}`, {}],
  ['an empty sid', `?iss=${iss}&sid=`, { claims: { iss, sid: '' } }],
  ['a session with no sid', `?iss=${iss}&sid=undefined`, { claims: { iss } }],
])('%s signs nobody out', async (_, query, options) => {
  const { auth, logger } = await visit(PAGE + query, options);
  await vi.waitFor(() => expect(logger).toHaveBeenCalledWith(expect.stringContaining('ignored')));
  expect(auth.getState().status).toBe('authenticated');
});

test('it acts only at its path', async () => {
  const { auth } = await visit(`/orders?iss=${iss}&sid=s1`);
  expect((await auth.ready()).status).toBe('authenticated');
});

test('the path and the need for an issuer can be set', async () => {
  const { auth } = await visit('/bye?sid=s1', { plugin: { path: '/bye', allowMissingIssuer: true } });
  expect(auth.getState().status).toBe('unauthenticated');
});

test('in a frame, the app starts no sign-in', async () => {
  vi.stubGlobal('parent', {});
  const { auth, provider } = await visit(`${PAGE}?iss=${iss}&sid=s1`);
  provider.begin.mockClear();
  void auth.login();
  await vi.waitFor(() => expect(provider.revoke).toHaveBeenCalled());
  expect(provider.begin).not.toHaveBeenCalled();
});

test.each(['bye', '//host/bye', '/bye?x'])('the path %s is refused', (path) => {
  expect(() => frontChannelLogout({ path })).toThrow('`path` must be');
});
