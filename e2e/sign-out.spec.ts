import type { Page } from '@playwright/test';
import { button, expect, heading, signOutAtProvider } from './support/index.ts';
import { endpoint, expectUser, openTab, signIn, test, type App } from './support/plugins-app.ts';

test.describe('front-channel logout', () => {
  async function signOutElsewhere(page: Page, { origin, provider }: App) {
    provider.setClient({ client_id: 'spa', frontchannel_logout_uri: `${origin}/front-channel-logout` });
    const tab = await page.context().newPage();
    await tab.goto(await endpoint(provider, 'end_session_endpoint'));
    provider.log.clear();
    const framed = tab.waitForResponse(/front-channel-logout/);
    await signOutAtProvider(tab);
    await framed;
    await tab.waitForURL(/success/);
  }

  for (const storage of ['local', 'memory'] as const) {
    test(`signs out every tab, with the session in ${storage}`, async ({ page, startApp }) => {
      const app = await startApp({ frontChannel: true, storage });
      await signIn(page, app);
      const second = await openTab(page, app.origin);
      await signOutElsewhere(page, app);
      for (const tab of [page, second]) await expectUser(tab, 'nobody');
      await expect(heading(page, 'Your orders')).toBeHidden();
      expect(app.provider.log.count('authorize')).toBe(0);
    });
  }

  test("another session's sid signs nobody out", async ({ page, startApp }) => {
    const app = await startApp({ frontChannel: true });
    await signIn(page, app);
    await page.goto(`${app.origin}/front-channel-logout?iss=${app.provider.issuer}&sid=other`);
    expect(await page.evaluate('auth.getAccessToken()')).toBeTruthy();
    await page.reload();
    await expectUser(page);
  });

  test('cross-site, the frame cannot reach the session, and the monitor ends it', async ({
    page,
    startApp,
  }) => {
    const app = await startApp({ frontChannel: true, monitor: {}, isCrossSite: true });
    await signIn(page, app);
    await page.goto(app.origin);
    // The monitor stays quiet while no time passes, so only the frame could end the session.
    await page.clock.setFixedTime(Date.now());
    expect(await page.evaluate('monitor.validateNow()')).toEqual({ status: 'valid' });
    await signOutElsewhere(page, app);
    await expectUser(page);
    expect(app.provider.log.count('authorize')).toBe(0);

    expect(await page.evaluate('monitor.validateNow()')).toEqual({ status: 'ended' });
    await expectUser(page, 'nobody');
  });
});

for (const hasBackend of [false, true]) {
  test(`the session monitor asks once for all tabs, with ${hasBackend ? 'backend()' : 'oidc()'}`, async ({
    page,
    context,
    startApp,
  }) => {
    const app = await startApp({ monitor: { intervalSeconds: 60 }, hasBackend });
    const { provider } = app;
    await signIn(page, app);
    await page.goto(app.origin);
    const tabs = [page, await openTab(page, app.origin), await openTab(page, app.origin)];
    const start = Date.now();
    async function returnAfter(seconds: number) {
      await context.clock.setFixedTime(start + seconds * 1000);
      await Promise.all(tabs.map((tab) => tab.evaluate('dispatchEvent(new Event("focus"))')));
    }

    await context.clock.setFixedTime(start);
    await page.evaluate('monitor.validateNow()');
    provider.log.clear();
    await returnAfter(61);
    for (const tab of tabs)
      await expect.poll(() => tab.evaluate('monitor.lastValidatedAt')).toBe(start + 61_000);
    await expect.poll(() => page.evaluate('navigator.locks.query()')).toEqual({ held: [], pending: [] });
    expect(provider.log.count('userinfo')).toBe(1);

    provider.set({ outage: { status: 503 } });
    expect(await page.evaluate('monitor.validateNow()')).toMatchObject({ status: 'unknown' });
    await expectUser(page);

    provider.set({ outage: null });
    provider.endSessions();
    await returnAfter(122);
    for (const tab of tabs) await expectUser(tab, 'nobody');
  });
}

test("logout waits for the hook, which runs in every tab, and keeps the app's keys", async ({
  page,
  startApp,
}) => {
  const app = await startApp({ cleanUpUrl: '/clean-up' });
  const waiting: (() => void)[] = [];
  app.site.mount('/clean-up', (_, response) => waiting.push(() => response.destroy()));
  await signIn(page, app);
  const second = await openTab(page, app.origin);
  await page.evaluate('localStorage.theme = "dark"');

  await button(page, 'Log out').click();
  await expect.poll(() => [waiting.length, app.provider.log.revokedGrants]).toEqual([2, 1]);
  await expectUser(page, 'nobody');
  expect(app.provider.log.count('logout')).toBe(0);

  app.site.mount('/clean-up', (_, response) => response.destroy());
  for (const fail of waiting) fail();
  await signOutAtProvider(page);
  expect(await second.evaluate('localStorage.theme')).toBe('dark');
});
