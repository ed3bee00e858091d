import { describe, expect, it, vi } from 'vitest';
import { configError, failureOf } from '../../test/protocol/drive.ts';
import {
  answer,
  APP,
  appContext,
  ISSUER,
  oddOidc,
  shiftClock,
  useOddProvider,
} from '../../test/protocol/odd-provider.ts';
import { createOidc } from './oidc.ts';

const odd = useOddProvider();
const HOURS_2 = 7200;

describe('the authorization request', () => {
  it("lays a sign-in's parameters over the provider's, and keeps them text", async () => {
    const provider = oddOidc({ params: { audience: 'api', prompt: 'login', display: 'page' } });
    const params = {
      prompt: 'consent',
      display: undefined,
      max_age: 0,
      login_hint: 'a+b c&d=e',
      resource: ['x', 'y'],
    };
    const { url, query } = await odd.begin(provider, { params });
    expect(Object.fromEntries(query)).toMatchObject({
      audience: 'api',
      prompt: 'consent',
      display: 'page',
      max_age: '0',
      login_hint: 'a+b c&d=e',
      code_challenge_method: 'S256',
    });
    expect(query.getAll('resource')).toEqual(['x', 'y']);
    expect(url).toContain('scope=openid%20profile%20email');
  });

  it.each(['state', 'nonce', 'redirect_uri', 'code_challenge_method', 'response_type'])(
    'does not let params replace %s',
    async (name) => {
      const error = await failureOf(odd.begin(oddOidc(), { params: { [name]: 'mine' } }));
      expect(error).toMatchObject({ code: 'invalid_argument', message: expect.stringContaining(name) });
    },
  );

  it('names the secure context when crypto.subtle is missing', async () => {
    vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
    const error = await failureOf(odd.begin(oddOidc()));
    expect(error).toMatchObject({ code: 'insecure_context', message: expect.stringContaining('HTTPS') });
  });

  it('shares a redirect URI only if the provider names itself in callbacks', async () => {
    expect(await failureOf(odd.begin(oddOidc(), { sharesRedirectUri: true }))).toEqual(
      configError('`redirectUri`'),
    );
    odd.metadata = { authorization_response_iss_parameter_supported: true };
    expect((await odd.begin(oddOidc(), { sharesRedirectUri: true })).url).toContain('/authorize?');
  });

  it('says before any request that a provider needs a backend, unless it has a secret', async () => {
    const options = { issuer: ISSUER, clientId: 'spa', needsBackend: true };
    const error = await failureOf(odd.begin(createOidc(options)));
    expect(error).toMatchObject({
      code: 'backend_required',
      message: expect.stringMatching(/exchange.*backend\(\)/),
    });
    expect(odd.requests).toEqual([]);
    expect((await odd.signIn(createOidc({ ...options, clientSecret: () => 'fresh' }))).claims.sub).toBe(
      'ada',
    );
  });
});

describe('the callback', () => {
  it.each([
    ['another state', { state: 'another' }, 'invalid_state'],
    ["another provider's iss", { iss: 'https://other.example.test' }, 'issuer_mismatch'],
    [
      "another provider's error",
      { iss: 'https://other.example.test', error: 'access_denied' },
      'issuer_mismatch',
    ],
    ['a denial', { error: 'access_denied' }, 'access_denied'],
    ['a need for interaction', { error: 'interaction_required' }, 'login_required'],
    ['an empty code', { code: '' }, 'invalid_response'],
  ])('with %s is rejected before any token request', async (_, callback, code) => {
    expect((await failureOf(odd.signIn(oddOidc(), {}, callback))).code).toBe(code);
    expect(odd.to('/token')).toEqual([]);
  });

  it.each(['state', 'code', 'iss'])('with two of %s is rejected', async (name) => {
    const { pending } = await odd.begin(oddOidc());
    const params = new URLSearchParams({ code: 'one', state: pending.state, iss: ISSUER });
    params.append(name, 'another');
    await failureOf(oddOidc().complete(params, pending, appContext));
    expect(odd.to('/token')).toEqual([]);
  });

  it('must hold the iss that the provider promised', async () => {
    odd.metadata = { authorization_response_iss_parameter_supported: true };
    expect((await failureOf(odd.signIn(oddOidc()))).code).toBe('issuer_mismatch');
    expect((await odd.signIn(oddOidc(), {}, { iss: ISSUER })).claims.sub).toBe('ada');
  });

  it("keeps the provider's description as it is", async () => {
    const error = await failureOf(
      odd.signIn(oddOidc(), {}, { error: 'odd', error_description: '<b>No</b>' }),
    );
    expect(error).toMatchObject({
      code: 'provider_error',
      providerError: 'odd',
      providerDescription: '<b>No</b>',
    });
  });
});

describe('a wrong clock', () => {
  it.each([HOURS_2, -HOURS_2])(
    'that is off by %i s signs in and refreshes, counting from receipt',
    async (shift) => {
      odd.claims = { nbf: odd.now, auth_time: odd.now };
      shiftClock(shift);
      const provider = oddOidc();
      const grant = await odd.signIn(provider, { params: { max_age: 60 } });
      expect(grant.expiresAt).toBe(Date.now() + 600_000);
      odd.claims.roles = ['new'];
      expect((await provider.refresh(grant, appContext)).claims.roles).toEqual(['new']);
    },
  );

  it('does not let an expired token in', async () => {
    odd.claims = { exp: odd.now - 120 };
    shiftClock(HOURS_2);
    expect((await failureOf(odd.signIn(oddOidc()))).code).toBe('invalid_token');
  });

  it('is all there is to go by when the app sends no Date', async () => {
    odd.routes[`${APP}/`] = answer('');
    shiftClock(HOURS_2);
    expect((await failureOf(odd.signIn(oddOidc()))).code).toBe('invalid_token');
  });

  it('is not suspected of a token issued five minutes ago', async () => {
    odd.claims = { iat: odd.now - 300 };
    expect((await odd.signIn(oddOidc())).claims.sub).toBe('ada');
    expect(odd.to('/')).toEqual([]);
  });
});

describe('max_age and acr_values', () => {
  it.each([
    ['an old sign-in', { max_age: 60 }, () => ({ auth_time: odd.now - 600 }), 'max_age'],
    [
      'an old sign-in, when none may be reused',
      { max_age: 0 },
      () => ({ auth_time: odd.now - 120 }),
      'max_age',
    ],
    ['no auth_time', { max_age: 60 }, () => ({}), 'max_age'],
    ['a weaker acr', { acr_values: 'gold silver' }, () => ({ acr: 'bronze' }), 'acr_values'],
    ['no acr', { acr_values: 'gold' }, () => ({}), 'acr_values'],
  ])('are not met by %s', async (_, params, claims, name) => {
    odd.claims = claims();
    const error = await failureOf(odd.signIn(oddOidc({ params })));
    expect(error).toMatchObject({
      code: 'insufficient_authentication',
      message: expect.stringContaining(name),
    });
  });

  it('are met by a user who signs in anew and then lingers over the consent page', async () => {
    const { pending } = await odd.begin(oddOidc(), { params: { max_age: 0, acr_values: 'gold silver' } });
    odd.claims = { acr: 'silver', auth_time: odd.now + 5, iat: odd.now + 300 };
    shiftClock(300);
    const params = new URLSearchParams({ code: 'one', state: pending.state });
    expect((await oddOidc().complete(params, pending, appContext)).claims.acr).toBe('silver');
  });
});

describe('userinfo', () => {
  it.each([
    ['auto', 'Ada', 0],
    ['auto', undefined, 1],
    [true, 'Ada', 1],
    [false, undefined, 0],
  ] as const)(
    'set to %s, with the name %s in the ID token, is called %i times',
    async (userinfo, name, calls) => {
      odd.claims = { name };
      await odd.signIn(oddOidc({ userinfo }));
      expect(odd.to('/userinfo')).toHaveLength(calls);
    },
  );

  it('may refuse a token that is meant for an API, unless it was demanded', async () => {
    odd.claims = { name: undefined };
    odd.routes['/userinfo'] = answer('', 401);
    expect((await odd.signIn(oddOidc())).claims.sub).toBe('ada');
    expect((await failureOf(odd.signIn(oddOidc({ userinfo: true })))).status).toBe(401);
  });

  it('does not speak for the sign-in itself', async () => {
    odd.userinfo = { iss: 'https://other.example.test', acr: 'gold' };
    const { claims } = await odd.signIn(oddOidc({ userinfo: true }));
    expect([claims.iss, claims.acr]).toEqual([ISSUER, undefined]);
  });

  it('drops on reload what it no longer says', async () => {
    const provider = oddOidc({ userinfo: true });
    odd.userinfo = { roles: ['admin'] };
    const grant = await odd.signIn(provider);
    odd.userinfo = { name: 'Ada L.' };
    const { claims } = await provider.loadUser(grant, appContext);
    expect([grant.claims.roles, claims.roles, claims.name]).toEqual([['admin'], undefined, 'Ada L.']);
  });

  it('names the owner of adopted tokens, whose ID token nobody verified', async () => {
    odd.claims = { roles: ['admin'] };
    const grant = { accessToken: 'adopted', idToken: await odd.idToken(), claims: {} };
    expect((await oddOidc().loadUser(grant, appContext)).claims).toEqual({
      sub: 'ada',
      email: 'ada@example.test',
    });
  });
});
