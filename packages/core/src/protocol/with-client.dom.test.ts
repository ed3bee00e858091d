import { afterEach, expect, it, onTestFinished } from 'vitest';
import { createAuth, implicitFlow, oauth2, passwordGrant, tenant, type Provider } from '../index.ts';

const SERVER = 'https://id.example.test';

afterEach(() => {
  localStorage.clear();
  history.replaceState(null, '', '/');
});

function clientOf(provider: Provider) {
  const auth = createAuth({ provider, fetch: async () => Response.json({ access_token: 'issued' }) });
  onTestFinished(auth.dispose);
  return auth;
}

it('takes the token of the implicit flow out of the address', async () => {
  const auth = clientOf(
    implicitFlow(oauth2({ clientId: 'spa', authorizationEndpoint: `${SERVER}/authorize` })),
  );
  const state = new URL(await auth.createLoginUrl()).searchParams.get('state');
  history.replaceState(null, '', `/callback#access_token=from-url&state=${state}`);
  expect((await auth.handleCallback()).ok).toBe(true);
  expect([await auth.getAccessToken(), location.hash]).toEqual(['from-url', '']);
});

it("keeps each tenant's session apart", async () => {
  const open = (code: string) =>
    clientOf(
      tenant(code, () => passwordGrant(oauth2({ clientId: 'spa', tokenEndpoint: `${SERVER}/token` }))),
    );
  await open('acme').login({ credentials: { username: 'ada', password: 'sample' } });
  expect((await open('acme').ready()).status).toBe('authenticated');
  expect((await open('globex').ready()).status).toBe('unauthenticated');
});
