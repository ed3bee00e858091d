import type { ProviderOptions, SampleProvider } from '@postern/provider';
import type { Page } from '@playwright/test';
import type { Settings } from '../pages/sign-in.tsx';
import { expect, publishPage, test as base } from './index.ts';

type AppOptions = Partial<Settings> & { provider?: ProviderOptions; host?: string };

/** Adds `startApp`, which serves pages/sign-in.tsx beside a provider that asks for no consent. */
export const test = base.extend<{
  startApp: (options?: AppOptions) => Promise<{ origin: string; provider: SampleProvider }>;
}>({
  startApp: ({ startProvider, startSite }, use) =>
    use(async ({ provider: providerOptions, host, ...settings } = {}) => {
      const provider = await startProvider({ consent: false, ...providerOptions });
      const site = await startSite(host);
      await publishPage(site, 'sign-in.tsx', { issuer: provider.issuer, ...settings });
      return { origin: site.origin, provider };
    }),
});

export function expectUser(page: Page, name = 'Sample Admin'): Promise<void> {
  return expect(page.getByTestId('user')).toHaveText(name);
}
