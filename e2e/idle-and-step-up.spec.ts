import type { Page } from '@playwright/test';
import { button, enterPassword, expect, heading, openPopup } from './support/index.ts';
import { expectUser, openTab, signIn, test } from './support/plugins-app.ts';

test.describe('idle time-out', () => {
  /** Timers run on, and find the clock moved, as they do after a sleep. */
  async function stopClock(page: Page) {
    const start = Date.now();
    const setClock = (seconds: number) => page.context().clock.setFixedTime(start + seconds * 1000);
    await setClock(0);
    return setClock;
  }

  test('activity in one tab ends the warning in another, and then both time out', async ({
    page,
    startApp,
  }) => {
    const app = await startApp({ idleSeconds: 600 });
    const setClock = await stopClock(page);
    await signIn(page, app);
    const second = await openTab(page, app.origin);

    await setClock(570);
    await expect(page.getByTestId('idle')).toHaveText('30');
    await second.keyboard.press('a');
    await expect(page.getByTestId('idle')).toHaveText('active');

    app.provider.log.clear();
    await setClock(570 + 600);
    for (const tab of [page, second]) await expect(tab.getByTestId('idle')).toHaveText('timed out');
    await expect(heading(page, 'Your orders')).toBeHidden();
    await expect.poll(() => app.provider.log.revokedGrants).toBe(1);
    expect(app.provider.log.count('authorize')).toBe(0);
  });

  for (const storage of ['local', 'memory'] as const) {
    test(`a return after the limit renders nothing protected, with the session in ${storage}`, async ({
      page,
      startApp,
    }) => {
      const app = await startApp({ idleSeconds: 600, silent: {}, storage });
      const setClock = await stopClock(page);
      await signIn(page, app);
      expect(await page.evaluate('seen.orders')).toBe(true);
      await page.goto('about:blank');
      await setClock(600);
      app.provider.log.clear();

      await page.goto(`${app.origin}/orders`);
      await expect(page.getByRole('alert')).toBeVisible();
      await expect(page.getByTestId('idle')).toHaveText('timed out');
      expect(await page.evaluate('seen.orders')).toBe(false);
      expect(app.provider.log.count('authorize')).toBe(0);
    });
  }
});

test.describe('step-up', () => {
  test("an API's challenge brings the second factor, and the call then succeeds", async ({
    page,
    startApp,
  }) => {
    const app = await startApp();
    await signIn(page, app);
    await page.goto(app.origin);
    const popup = await openPopup(button(page, 'Pay'));
    await popup.getByLabel('One-time code').waitFor();
    await enterPassword(popup);
    await expect(page.getByTestId('payment')).toHaveText('200');
    expect(app.provider.log.count('token', 'refresh_token')).toBe(0);
  });

  test('a sign-in that skips the second factor is refused, and the session stays', async ({
    page,
    context,
    startApp,
  }) => {
    const app = await startApp();
    await signIn(page, app);
    await page.goto(app.origin);
    await context.route(/acr_values/, (route) => {
      const url = new URL(route.request().url());
      url.searchParams.delete('acr_values');
      return route.fulfill({ status: 303, headers: { location: url.href } });
    });
    await button(page, 'Pay').click();
    await expect(page.getByTestId('payment')).toHaveText('insufficient_authentication');
    await expectUser(page);
  });

  test('a challenge for a recent sign-in asks for the password again', async ({ page, startApp }) => {
    const app = await startApp();
    await signIn(page, app);
    await page.goto(app.origin);
    // A real one would have to wait for the sign-in to grow old.
    const headers = {
      'access-control-allow-origin': app.origin,
      'access-control-expose-headers': 'www-authenticate',
      'www-authenticate': 'Bearer error="insufficient_user_authentication", max_age="0"',
    };
    await page.route(/step-up/, (route) => route.fulfill({ status: 401, headers }), { times: 1 });
    await page.goto(`${app.origin}/?max_age=60`);
    await enterPassword(await openPopup(button(page, 'Pay')));
    await expect(page.getByTestId('payment')).toHaveText('200');
  });
});
