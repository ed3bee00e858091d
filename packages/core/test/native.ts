import { signIn, startProvider, type ProviderOptions, type VisitOptions } from '@postern/provider';
import { onTestFinished } from 'vitest';
import { oidc, type AuthOptions, type LoginOptions } from '../src/index.ts';
import { openClient } from './scripted.ts';

export const REDIRECT_URI = 'http://127.0.0.1:9/callback';

/** A client with no window on a real provider. `login` plays the user in an in-app browser. */
export async function openOnRealProvider(options: AuthOptions = {}, providerOptions: ProviderOptions = {}) {
  const server = await startProvider(providerOptions);
  onTestFinished(server.close);
  const settings = {
    provider: oidc({ issuer: server.issuer, clientId: server.clientId }),
    redirectUri: REDIRECT_URI,
    apiOrigins: [server.api],
    ...options,
  };
  const client = openClient(settings);
  function login(visit?: VisitOptions, loginOptions?: LoginOptions, action: 'login' | 'authorize' = 'login') {
    client.navigate.mockImplementationOnce(async (url) =>
      client.auth.handleCallback(await signIn(url, visit)),
    );
    return client.auth[action](loginOptions);
  }
  return { ...client, server, settings, login };
}
