import { AxeBuilder } from '@axe-core/playwright';
import {
  button,
  enterPassword,
  expect,
  heading,
  openPopup,
  publishDemo,
  signInAtProvider,
  signInToDemo,
  test,
  waitForSignInPage,
} from './support/index.ts';

const card = (page, name) => page.getByRole('region', { name, exact: true });
const refreshes = (page) => card(page, 'Events').locator('[data-event=refresh]');

test('a member is kept from the admin page and from its API', async ({ page, demo }) => {
  await signInToDemo(page, demo, 'member');
  await button(page, 'GET /admin').click();
  await expect(card(page, 'API')).toContainText('403 Forbidden');
  await page.getByRole('link', { name: 'Admin' }).click();
  await expect(heading(page, 'No access')).toBeVisible();
});

test('short-lived tokens renew by themselves, and a second tab follows', async ({ page, demo }) => {
  await signInToDemo(page, demo);
  const tab = await openPopup(page.getByRole('link', { name: 'Open a tab' }));
  await expect(heading(tab, 'Your account')).toBeVisible();

  await button(page, 'Shorten').click();
  await expect(tab.getByRole('timer')).toHaveText(/^0:(0\d|10)$/);
  await expect(refreshes(tab).nth(1)).toBeVisible();

  await button(page, 'Sign out here only').click();
  await expect(tab.getByText('You signed out.')).toBeVisible();
});

test('an outage that outlasts the token heals', async ({ page, demo }) => {
  await signInToDemo(page, demo);
  await button(page, 'Take down').click();
  await expect(card(page, 'Session')).toContainText('provider_unavailable');
  await expect(card(page, 'Session')).toContainText('Active', { timeout: 60_000 });

  await button(page, 'GET /me').click();
  await expect(card(page, 'API')).toContainText('200 OK');
  expect(demo.provider.log.count('authorize')).toBe(1);
});

test('a revoked grant signs out and says why', async ({ page, demo }) => {
  await signInToDemo(page, demo);
  await button(page, 'Revoke').click();
  await expect(heading(page, 'Sign in')).toBeVisible();
  await expect(page.getByText('The provider ended your session')).toBeVisible();
});

test('a keyboard is enough to sign in', async ({ page, demo }) => {
  await page.goto(`${demo.origin}/account`);
  await expect(heading(page, 'Sign in')).toBeFocused();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByLabel('Username')).toBeFocused();
  await page.keyboard.type('member');
  await page.keyboard.press('Tab');
  await page.keyboard.type('sample-member\n');
  await expect(button(page, 'Allow')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Your account')).toBeFocused();
});

test('an issuer and a client id are enough for another provider', async ({
  page,
  startProvider,
  startSite,
}) => {
  const provider = await startProvider({ clients: [{ client_id: 'my-app' }] });
  const site = await startSite();
  await publishDemo(site, { VITE_ISSUER: provider.issuer, VITE_CLIENT_ID: 'my-app' });
  await page.goto(`${site.origin}/account`);
  await button(page, 'Sign in with a redirect').click();
  await signInAtProvider(page);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Profile', 'Session', 'Events']);
});

test('a missing client id is named on the page', async ({ page, startSite }) => {
  const site = await startSite();
  await publishDemo(site, { VITE_ISSUER: site.origin });
  await page.goto(site.origin);
  await expect(page.getByRole('alert')).toContainText(/clientId.*invalid_config/);
});

for (const [name, colorScheme, width] of [
  ['light', 'light', 1200],
  ['dark', 'dark', 1200],
  ['phone', 'light', 320],
] as const) {
  test(`every page passes axe and fits the screen: ${name}`, async ({ page, demo }, testInfo) => {
    async function check(title) {
      await expect(heading(page, title)).toBeVisible();
      await page.screenshot({ path: testInfo.outputPath(`${title.replace('?', '')}.png`), fullPage: true });
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
          title,
        )
        .toEqual([]);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), title)
        .toBeLessThanOrEqual(width);
    }
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });

    await page.goto(demo.origin);
    await check('Sign-in that stays signed in');
    await page.goto(`${demo.origin}/nowhere`);
    await check('Page not found');
    await page.goto(`${demo.origin}/callback?code=old&state=old`);
    await check('The sign-in did not finish');
    await page.goto(`${demo.origin}/admin`);
    await check('Sign in');
    await button(page, 'Sign in with a redirect').click();
    await waitForSignInPage(page);
    await check('Sign in');
    await enterPassword(page);
    await check('Allow access?');
    await button(page, 'Allow').click();
    await check('Admin');
    await page.getByRole('link', { name: 'Account' }).click();
    await button(page, 'Refresh now').click();
    await button(page, 'GET /me').click();
    await expect(card(page, 'API')).toContainText('200 OK');
    await check('Your account');
    await button(page, 'Sign out').click();
    await check('Sign out?');
  });
}
