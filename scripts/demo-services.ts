import { fileURLToPath } from 'node:url';
import { startProvider, type SampleProvider } from '@postern/provider';
import type { InlineConfig } from 'vite';

export const DEMO_ROOT = fileURLToPath(new URL('../apps/demo', import.meta.url));

export interface DemoServices {
  provider: SampleProvider;
  /** The settings that point the demo at them. */
  env: Record<string, string>;
  close(this: void): Promise<void>;
}

/** Starts what the demo at `origin` talks to, for `npm start` and for the browser tests alike. */
export async function startDemoServices(origin: string): Promise<DemoServices> {
  const provider = await startProvider({
    host: 'localhost',
    redirectUris: [`${origin}/callback`],
    controlOrigin: origin,
    tokenLifetime: 300,
  });
  return {
    provider,
    env: {
      VITE_ISSUER: provider.issuer,
      VITE_CLIENT_ID: provider.clientId,
      VITE_API_URL: provider.api,
      VITE_CONTROL_URL: `${provider.issuer}/control`,
    },
    close: provider.close,
  };
}

/** Vite's settings for the demo, with `env` laid over the environment. */
export function demoConfig(env: Record<string, string>): InlineConfig {
  const entries = Object.entries(env).map(([name, value]) => [
    `import.meta.env.${name}`,
    JSON.stringify(value),
  ]);
  return { root: DEMO_ROOT, logLevel: 'warn', define: Object.fromEntries(entries) as Record<string, string> };
}
