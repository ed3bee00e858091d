import { button, expect, heading, openPopup, signInAtProvider, test } from './support/index.ts';
import { installApp, serveViteApp, tarballs, withApp } from './support/index.ts';

const at = withApp(async () =>
  serveViteApp(await installApp(['vite', 'react-18'], tarballs('core', 'react'))),
);

test('a redirect ends on the deep link, and the session outlives a reload', async ({ page }) => {
  await page.goto(at('/account?tab=keys#new'));
  await button(page, 'Redirect').click();
  await signInAtProvider(page);
  await expect(heading(page, 'Sample Admin')).toBeVisible();
  await expect(page).toHaveURL(at('/account?tab=keys#new'));
  await page.reload();
  await expect(page.getByText(/^React 18\./)).toBeVisible();
});

test('a popup signs in, and signing out closes the page', async ({ page }) => {
  await page.goto(at('/account'));
  await signInAtProvider(await openPopup(button(page, 'Popup')), 'member');
  await expect(heading(page, 'Sample Member')).toBeVisible();
  await button(page, 'Sign out').click();
  await expect(page).toHaveURL(at('/login'));
});
