import { card } from './support/demo-page.ts';
import { button, expect, heading, signInToDemo, test } from './support/index.ts';

test('the organization switcher shows the rights held in each, by keyboard too', async ({ page, demo }) => {
  await signInToDemo(page, demo);
  const rights = card(page, 'Organization').getByRole('definition');
  await expect(rights).toHaveText(['editor', /notes:publish/, 'Allowed here']);

  await button(page, 'North Office').focus();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(button(page, 'South Office')).toHaveAttribute('aria-pressed', 'true');
  await expect(rights).toHaveText(['reader', 'notes:read', 'Not allowed here']);
});

test('a role that is ending is announced, and its rights go at its end with no reload', async ({
  page,
  demo,
}) => {
  const { endsAt } = demo.provider.users.admin.claims.sample_memberships.assignments[0];
  await signInToDemo(page, demo);
  const notice = card(page, 'Organization').getByRole('status');
  await expect(notice).toHaveText('Your editor role at North Office ends in 5 days');

  // Days cannot pass for a signed-in user, who would be idle. So the provider brings the end forward.
  const soon = Date.now() + 120_000;
  await page.clock.install();
  demo.provider.users.admin.claims.sample_memberships.assignments[0].endsAt = new Date(soon).toISOString();
  try {
    await button(page, 'Refresh now').click();
    await expect(notice).toHaveText('Your editor role at North Office ends within a day');
  } finally {
    demo.provider.users.admin.claims.sample_memberships.assignments[0].endsAt = endsAt;
  }
  await page.clock.fastForward(120_000);
  await expect(card(page, 'Organization').getByRole('definition')).toHaveText([
    'None',
    'None',
    'Not allowed here',
  ]);
  await expect(notice).toHaveCount(0);
});

test('the idle warning comes within seconds, a key ends it, and ignoring it signs out', async ({
  page,
  demo,
}) => {
  await signInToDemo(page, demo);
  await page.getByRole('link', { name: 'Go idle' }).click();
  await expect(page.getByRole('alert')).toContainText('You will soon be signed out');

  const now = Date.now();
  await page.clock.setFixedTime(now);
  await page.keyboard.press('Shift');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.clock.setFixedTime(now + 15_000);
  await expect(page.getByRole('complementary').getByRole('timer')).toHaveText('10 s');
  await page.clock.setFixedTime(now + 25_000);
  await expect(heading(page, 'Sign in')).toBeVisible();
  await page.reload();
  await expect(page.getByText('You were signed out for inactivity.')).toBeVisible();
});
