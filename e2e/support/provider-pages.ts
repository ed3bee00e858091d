import { ONE_TIME_CODE, sampleUsers, type Username } from '@postern/provider';
import type { Locator, Page } from '@playwright/test';

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

/** Clicks, and returns the window that the click opens. */
export async function openPopup(opener: Locator): Promise<Page> {
  const [popup] = await Promise.all([opener.page().context().waitForEvent('page'), opener.click()]);
  return popup;
}

/** Clicks a button whose window may close itself before Playwright has seen the click through. */
export async function clickLast(target: Locator): Promise<void> {
  await target.waitFor();
  await target.click({ noWaitAfter: true }).catch((error: unknown) => {
    if (!target.page().isClosed()) throw error;
  });
}

export function waitForSignInPage(page: Page): Promise<void> {
  return page.getByLabel('Password').waitFor();
}

/** Fills in the provider's sign-in page, with the one-time code if it asks for one. */
export async function enterPassword(page: Page, user: Username = 'admin'): Promise<void> {
  await page.getByLabel('Username').fill(user);
  await page.getByLabel('Password').fill(sampleUsers()[user].password);
  const code = page.getByLabel('One-time code');
  if (await code.isVisible()) await code.fill(ONE_TIME_CODE);
  await clickLast(button(page, 'Sign in'));
}

/** The sign-in page, then the consent page. */
export async function signInAtProvider(page: Page, user?: Username): Promise<void> {
  await enterPassword(page, user);
  await clickLast(button(page, 'Allow'));
}

export async function signOutAtProvider(page: Page): Promise<void> {
  await page.getByRole('heading', { name: 'Sign out?' }).waitFor();
  await button(page, 'Sign out').click();
}
