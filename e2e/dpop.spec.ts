import { button, enterPassword, expect, publishPage, test } from './support/index.ts';

async function signIn({ page, startProvider, startSite }, options = {}) {
  const provider = await startProvider({ consent: false, ...options });
  const site = await startSite();
  await publishPage(site, 'dpop.ts', { issuer: provider.issuer });
  await page.goto(site.origin);
  await button(page, 'Start').click();
  await enterPassword(page);
  await expect(page.getByRole('status')).toHaveText('Sample Admin');
  return { provider, origin: site.origin };
}

const post = (page, { api }) =>
  page.evaluate(
    async (url) => (await window.auth.fetch(url, { method: 'POST', body: 'kept' })).json(),
    `${api}/echo`,
  );

test(
  'bound tokens work with server nonces, in a second tab too',
  { tag: '@firefox' },
  async ({ page, context, startProvider, startSite }) => {
    const { provider, origin } = await signIn({ page, startProvider, startSite }, { dpopNonce: true });
    expect(await post(page, provider)).toMatchObject({ scheme: 'DPoP', body: 'kept' });

    const second = await context.newPage();
    await second.goto(origin);
    provider.expireAccessTokens();
    expect(await post(second, provider)).toMatchObject({ scheme: 'DPoP', body: 'kept' });
    expect(provider.log.to('token', 'refresh_token').at(-1)?.status).toBe(200);
    expect(provider.log.revokedGrants).toBe(0);
  },
);

test('a script gets neither the key nor a token that works without it', async ({
  page,
  startProvider,
  startSite,
}) => {
  const { provider } = await signIn({ page, startProvider, startSite });
  const found = await page.evaluate(async (api) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('postern-dpop'));
    const [{ privateKey }] = await result(database.transaction('keys').objectStore('keys').getAll());
    const headers = { authorization: `Bearer ${await window.auth.getAccessToken()}` };
    return { extractable: privateKey.extractable, status: (await fetch(`${api}/me`, { headers })).status };
  }, provider.api);
  expect(found).toEqual({ extractable: false, status: 401 });
});

test('a device whose clock is two hours fast signs in and calls the API', async ({
  page,
  startProvider,
  startSite,
}) => {
  await page.clock.setSystemTime(Date.now() + 7200_000);
  const { provider } = await signIn({ page, startProvider, startSite });
  expect(await page.evaluate(() => Date.now())).toBeGreaterThan(Date.now() + 7000_000);
  expect(await post(page, provider)).toMatchObject({ scheme: 'DPoP' });
});
