import type { Grant, Provider } from '@postern/core';
import { readScopes, type SignInRequest } from '@postern/core/internal';
import type { Step } from './faults.ts';
import { identityOf, type TestUser } from './test-user.ts';

interface Settings {
  /** Who a sign-in yields now. */
  getUser: () => TestUser;
  expiresIn: number | undefined;
  pass: (step: Step) => Promise<void>;
}

export interface MemoryProvider extends Provider {
  grantFor(user: TestUser, scopes?: SignInRequest['scopes']): Grant;
}

/** A provider that answers without a request, a popup or a redirect. */
export function createMemoryProvider({ getUser, expiresIn, pass }: Settings): MemoryProvider {
  let serial = 0;

  function nextTokens(): Omit<Grant, 'claims'> {
    serial++;
    return {
      accessToken: `test-access-token-${serial}`,
      refreshToken: `test-refresh-token-${serial}`,
      tokenType: 'Bearer',
      expiresAt: expiresIn && Date.now() + expiresIn * 1000,
    };
  }

  function grantFor(user: TestUser, scopes: SignInRequest['scopes'] = 'openid profile email'): Grant {
    return { ...identityOf(user), ...nextTokens(), scopes: readScopes(scopes) };
  }

  async function logIn(scopes: SignInRequest['scopes']): Promise<Grant> {
    await pass('login');
    return grantFor(getUser(), scopes);
  }

  return {
    id: 'test',
    grantFor,
    direct: ({ scopes }) => logIn(scopes),

    // Only `createLoginUrl` comes this way. Its address is the callback itself, so a test can open it.
    begin({ redirectUri, scopes }) {
      const state = uniqueId();
      const url = new URL(redirectUri);
      url.searchParams.set('code', 'test-code');
      url.searchParams.set('state', state);
      return Promise.resolve({ url: url.href, state, memo: { scopes } });
    },
    complete: (_, { memo }) => logIn(memo?.scopes as SignInRequest['scopes']),

    refresh: (grant) => pass('refresh').then(() => ({ ...grant, ...nextTokens() })),
    async loadUser({ claims, profile }) {
      await pass('userinfo');
      // Tokens that were given to `setSession` come with no claims.
      return claims.sub ? { claims, profile } : identityOf(getUser());
    },
    revoke: () => pass('revoke'),
  };
}

// Tests often fix `Math.random`, and often reset modules: it takes both for two ids to be equal.
let count = 0;

export function uniqueId(): string {
  return `test-${++count}-${Math.random().toString(36).slice(2)}`;
}
