import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

export function card(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

/** Runs axe, and checks that nothing is wider than the window. */
export async function expectAccessible(page: Page, view: string): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
  expect.soft(found, view).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, view).toBeLessThanOrEqual(page.viewportSize()!.width);
}
