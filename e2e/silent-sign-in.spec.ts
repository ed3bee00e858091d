import type { Page } from '@playwright/test';
import { enterPassword, expect, heading } from './support/index.ts';
import { expectUser, logOutHere, signIn, signInElsewhere, test, type App } from './support/plugins-app.ts';

const requests = ({ provider }: App) =>
  provider.log.to('authorize').map(({ params, headers }) => `${params.prompt} ${headers['sec-fetch-dest']}`);

async function expectSignedOutCalmly(page: Page) {
  await expectUser(page, 'nobody');
  await expect(page.getByTestId('error')).toBeEmpty();
  await expect(page.getByRole('alert').or(page.locator('iframe'))).toHaveCount(0);
}

const forceRefresh = (page: Page) =>
  page.evaluate('auth.getAccessToken({ forceRefresh: true }).then(() => "renewed", (error) => error.code)');

test.describe('same-site', () => {
  test("the provider's session opens a guarded page, by one hidden request @firefox", async ({
    page,
    startApp,
  }) => {
    const app = await startApp({ silent: {} });
    await signInElsewhere(page, app);
    await page.goto(`${app.origin}/orders`);
    await expect(heading(page, 'Your orders')).toBeVisible();
    expect(requests(app)).toEqual(['none iframe']);
    expect(app.provider.log.count('token')).toBe(1);
  });

  test('a visitor is signed out, and signs in on demand once the provider knows them', async ({
    page,
    context,
    startApp,
  }) => {
    const app = await startApp({ silent: {} });
    await page.goto(app.origin);
    await expectSignedOutCalmly(page);
    await signInElsewhere(await context.newPage(), app);
    expect(await page.evaluate('silent.signIn()')).toMatchObject({ ok: true });
    await expectUser(page);
  });

  test('it does not wait for the app to load in the frame', async ({ page, startApp }) => {
    const app = await startApp({ silent: {} });
    await signInElsewhere(page, app);
    app.site.mount('/never.js', () => {});
    app.site.files.set('/callback', '<script src="/never.js"></script>');
    await page.goto(app.origin, { waitUntil: 'commit' });
    await expectUser(page);
  });

  test('an app that boots in the frame, on a guarded page, starts nothing', async ({ page, startApp }) => {
    const app = await startApp({ silent: {} });
    app.site.files.set('/host.html', '<iframe data-postern-silent src="/orders"></iframe>');
    await page.goto(`${app.origin}/host.html`);
    const frame = page.frames()[1]!;
    await expect(frame.getByTestId('user')).toHaveText('loading');
    await frame.getByRole('button', { name: 'Redirect' }).click();
    // A round trip of its own, by which time a sign-in would have asked for the metadata.
    await frame.evaluate('fetch(`${settings.api}/me`).catch(() => {})');
    expect(app.provider.log.requests.map(({ path }) => path)).toEqual(['/api/me']);
  });

  test('a logout is not undone by a reload or on demand', async ({ page, startApp }) => {
    const app = await startApp({ silent: { fallback: 'redirect' } });
    await signInElsewhere(page, app);
    await page.goto(app.origin);
    await expectUser(page);
    await logOutHere(page);
    await page.reload();
    await expectSignedOutCalmly(page);
    expect(await page.evaluate('silent.signIn().then(({ error }) => error.code)')).toBe('login_required');
    expect(requests(app)).toEqual(['none iframe']);
  });

  test('it renews a session with no refresh token, but never as another user', async ({
    page,
    context,
    startApp,
  }) => {
    const app = await startApp({ silent: {}, provider: { refreshTokens: false } });
    await signIn(page, app);
    expect(await forceRefresh(page)).toBe('renewed');
    expect(app.provider.log.count('token', 'authorization_code')).toBe(2);

    await context.clearCookies();
    await signInElsewhere(await context.newPage(), app, 'member');
    expect(await forceRefresh(page)).toBe('login_required');
    await expectUser(page);
  });
});

test.describe('cross-site, where the frame gets no cookies', () => {
  test('the user is signed out after one hidden request', async ({ page, startApp }) => {
    const app = await startApp({ silent: {}, isCrossSite: true });
    await signInElsewhere(page, app);
    await page.goto(app.origin);
    await expectSignedOutCalmly(page);
    expect(requests(app)).toEqual(['none iframe']);
  });

  test('the redirect signs in, on the page that was asked for @firefox', async ({ page, startApp }) => {
    const app = await startApp({ silent: { fallback: 'redirect' }, isCrossSite: true });
    await signInElsewhere(page, app);
    await page.goto(`${app.origin}/news?x=1#top`, { waitUntil: 'commit' });
    await expectUser(page);
    await expect(page).toHaveURL(`${app.origin}/news?x=1#top`);
    expect(requests(app)).toEqual(['none iframe', 'none document']);
  });

  test('the redirect leaves a visitor on that page, and is made once', async ({ page, startApp }) => {
    const app = await startApp({ silent: { fallback: 'redirect' }, isCrossSite: true });
    await page.goto(`${app.origin}/news?x=1#top`, { waitUntil: 'commit' });
    await expectSignedOutCalmly(page);
    await expect(page).toHaveURL(`${app.origin}/news?x=1#top`);
    await page.reload();
    await expectSignedOutCalmly(page);
    expect(requests(app).filter((request) => request.endsWith('document'))).toHaveLength(1);

    await page.goBack();
    await expect(page).toHaveURL('about:blank');
  });

  test("after the redirect's no, a guard's sign-in works", async ({ page, startApp }) => {
    const app = await startApp({ silent: { fallback: 'redirect' }, isCrossSite: true });
    await page.goto(`${app.origin}/orders`, { waitUntil: 'commit' });
    await enterPassword(page);
    await expect(heading(page, 'Your orders')).toBeVisible();
  });

  test('a failed renewal ends the session only when its token has expired', async ({ page, startApp }) => {
    const app = await startApp({ silent: {}, isCrossSite: true, provider: { refreshTokens: false } });
    await page.clock.install();
    await signIn(page, app);
    await page.goto(app.origin);
    expect(await forceRefresh(page)).toBe('login_required');
    await expectUser(page);
    expect(await page.evaluate('auth.fetch(`${settings.api}/me`).then(({ status }) => status)')).toBe(200);

    await page.clock.fastForward(3_601_000);
    await expectUser(page, 'nobody');
    await expect(page.getByTestId('error')).toHaveText('refresh_refused');
  });
});

// A time-out makes no redirect, so a sign-in shows that the refusal itself was seen.
test('a provider that refuses to be framed is noticed before the time-out', async ({ page, startApp }) => {
  const app = await startApp({ silent: { fallback: 'redirect', timeoutSeconds: 20 } });
  await signInElsewhere(page, app);
  await page.route(`${app.provider.issuer}/**`, (route) =>
    route.request().frame().parentFrame()
      ? route.fulfill({ headers: { 'x-frame-options': 'DENY' }, contentType: 'text/html', body: 'Sign in' })
      : route.continue(),
  );
  await page.goto(app.origin, { waitUntil: 'commit' });
  await expectUser(page);
  expect(app.provider.log.count('authorize')).toBe(1);
});
