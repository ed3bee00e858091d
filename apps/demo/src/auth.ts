import { createAuth, oidc, type AuthClient } from '@postern/react';
import { settings } from './settings.ts';

export function createDemoAuth(): AuthClient {
  const { issuer, clientId, scopes, apiUrl } = settings;
  return createAuth({
    provider: oidc({ issuer, clientId, scopes }),
    apiOrigins: apiUrl ? [new URL(apiUrl).origin] : undefined,
  });
}
