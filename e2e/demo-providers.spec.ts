import { card } from './support/demo-page.ts';
import {
  button,
  clickLast,
  enterPassword,
  expect,
  openPopup,
  signInAtProvider,
  signInToDemo,
  test,
} from './support/index.ts';

/** The stored session, with its tokens and its user. */
async function storedSession(page, { provider }) {
  const values = await page.evaluate(() => Object.values(localStorage));
  const found = values.filter((value) => provider.log.issuedTokens.some((token) => value.includes(token)));
  expect(found).toHaveLength(1);
  return found[0];
}

for (const base of ['', '/server']) {
  test(`the second provider signs in, and its own API takes the token, at ${base}/`, async ({
    page,
    demo,
  }) => {
    await page.goto(`${demo.origin}${base}/account`);
    await signInAtProvider(await openPopup(button(page, 'Sign in with Partner ID')));
    await expect(card(page, 'Profile')).toContainText('Partner ID');
    await page.reload();
    await button(page, 'GET /me').click();
    await expect(card(page, 'API')).toContainText('Partner Admin');
    await expect(card(page, 'Connect an account')).toContainText('Sample ID');
    expect(demo.provider.log.count('api')).toBe(0);
  });
}

for (const way of ['popup', 'redirect']) {
  test(
    `authorize() by ${way} connects an account and leaves the session untouched`,
    { tag: '@firefox' },
    async ({ page, demo }) => {
      await signInToDemo(page, demo);
      const before = await storedSession(page, demo);

      const connect = button(page, `Connect with a ${way}`);
      if (way === 'redirect') await connect.click();
      await signInAtProvider(way === 'popup' ? await openPopup(connect) : page, 'member');
      await expect(card(page, 'Connect an account')).toContainText('Partner Member, at Partner ID');

      await expect(page).toHaveURL(`${demo.origin}/account`);
      await expect(card(page, 'Profile')).toContainText('Sample Admin');
      await expect(page.locator('[data-event]')).toHaveText(way === 'popup' ? ['login'] : []);
      expect(await storedSession(page, demo)).toBe(before);
      await button(page, 'GET /me').click();
      await expect(card(page, 'API')).toContainText('Sample Admin');
      expect([demo.provider, demo.partner].map(({ log }) => log.count('token'))).toEqual([1, 1]);
    },
  );
}

test('a denied connection shows on its card, and another try after a redirect still only connects', async ({
  page,
  demo,
}) => {
  await signInToDemo(page, demo);
  const popup = await openPopup(button(page, 'Connect with a popup'));
  await enterPassword(popup, 'member');
  await clickLast(button(popup, 'Deny'));
  await expect(card(page, 'Connect an account').getByRole('alert')).toContainText('access_denied');
  await expect(card(page, 'Session')).toContainText('Active');

  await button(page, 'Connect with a redirect').click();
  await button(page, 'Deny').click();
  await button(page, 'Try again').click();
  await button(page, 'Allow').click();
  await expect(card(page, 'Connect an account')).toContainText('Partner Member');
  await expect(card(page, 'Profile')).toContainText('Sample Admin');
});
