import { exportSPKI, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, it } from 'vitest';
import { dump, failureOf } from '../../test/protocol/drive.ts';
import {
  answer,
  appContext,
  firstKey,
  ISSUER,
  oddOidc,
  secondKey,
  useOddProvider,
} from '../../test/protocol/odd-provider.ts';

// The cases of the OpenID Foundation's relying-party plans, rebuilt. Their suite itself does not run here.
const odd = useOddProvider();
const client = () => oddOidc({ userinfo: true, clientSecret: 'the-client-secret' });

async function expectAccepted(provider = client()) {
  const grant = await odd.signIn(provider);
  expect(grant.claims).toMatchObject({ sub: 'ada', name: 'Ada', email: 'ada@example.test' });
  expect(odd.to('/userinfo').at(-1)?.headers.get('authorization')).toBe(`Bearer ${grant.accessToken}`);
  return grant;
}

async function expectRejected(reason: string, provider = client()) {
  const error = await failureOf(odd.signIn(provider));
  expect(error).toMatchObject({ code: 'invalid_token', message: expect.stringContaining(reason) });
  expect(odd.to('/userinfo')).toEqual([]);
  expect(dump(error)).not.toMatch(/secret|eyJ/);
  expect(dump(error)).not.toContain(odd.nonce);
}

function sendIdToken(create: () => string | Promise<string>) {
  odd.routes['/token'] = async () => Response.json({ ...(await odd.tokenReply()), id_token: await create() });
}

describe('Basic RP', () => {
  it('signs in with an RS256 token and calls userinfo', async () => {
    await expectAccepted();
  });

  it.each([
    ['another issuer', { iss: 'https://other.example.test' }, '"iss"'],
    ['no sub', { sub: undefined }, '"sub"'],
    ['another audience', { aud: 'someone-else' }, '"aud"'],
    ['a second audience and no azp', { aud: ['spa', 'someone-else'] }, '"aud"'],
    ['no iat', { iat: undefined }, '"iat"'],
    ['another nonce', { nonce: 'another' }, '"nonce"'],
    ['no nonce', { nonce: undefined }, '"nonce"'],
    ['an expiry in the past', { exp: Math.floor(Date.now() / 1000) - 120 }, '"exp"'],
  ])('rejects an ID token with %s', async (_, claims, reason) => {
    odd.claims = claims;
    await expectRejected(reason);
  });

  it('accepts a token without kid when one key fits', async () => {
    odd.header = { kid: undefined };
    await expectAccepted();
  });

  it('rejects a token without kid when several keys fit', async () => {
    odd.header = { kid: undefined };
    odd.published = [firstKey, secondKey];
    await expectRejected('multiple applicable keys');
  });

  it.each([true, false])('rejects alg none, with verifySignature %s', async (verifySignature) => {
    sendIdToken(() => new UnsecuredJWT(odd.payload()).encode());
    await expectRejected('"alg"', oddOidc({ userinfo: true, verifySignature }));
  });

  it('rejects a signature by another key', async () => {
    odd.signingKey = { ...secondKey, kid: firstKey.kid };
    await expectRejected('signature verification failed');
  });

  it('rejects HS256 keyed with the public key', async () => {
    const secret = new TextEncoder().encode(await exportSPKI(firstKey.publicKey));
    sendIdToken(() =>
      new SignJWT(odd.payload()).setProtectedHeader({ alg: 'HS256', kid: 'first' }).sign(secret),
    );
    await expectRejected('unsupported JWS algorithm');
  });

  it.each([
    ['no ID token', undefined, 'without an ID token'],
    ['an ID token that is no JWT', 'secret-nonsense', 'Invalid JWT'],
  ])('rejects a reply with %s', async (_, id_token, reason) => {
    odd.tokens = { id_token };
    await expectRejected(reason);
  });

  it('discards userinfo about another subject', async () => {
    odd.userinfo = { sub: 'eve' };
    expect((await failureOf(odd.signIn(client()))).code).toBe('invalid_token');
    expect(odd.to('/userinfo')).toHaveLength(1);
  });

  it('asks for claims by scope', async () => {
    expect((await odd.begin(client())).query.get('scope')).toBe('openid profile email');
  });

  it('authenticates with HTTP Basic, and no secret in the body', async () => {
    await expectAccepted();
    const { headers, body } = odd.to('/token')[0]!;
    expect(headers.get('authorization')).toBe(`Basic ${btoa('spa:the-client-secret')}`);
    expect(body.has('client_secret')).toBe(false);
  });
});

describe('Config RP', () => {
  it('takes its endpoints and the address of the keys from discovery', async () => {
    odd.metadata = { authorization_endpoint: `${ISSUER}/run-7/authorize`, jwks_uri: `${ISSUER}/run-7/keys` };
    odd.routes['/run-7/keys'] = answer({ keys: [firstKey.jwk] });
    expect((await odd.begin(client())).url).toContain('/run-7/authorize?');
    await expectAccepted();
    expect(odd.to('/jwks')).toEqual([]);
  });

  it('stops when discovery names another issuer', async () => {
    odd.metadata = { issuer: 'https://other.example.test' };
    expect((await failureOf(odd.begin(client()))).code).toBe('issuer_mismatch');
  });

  it('fetches the keys again when they rotate just before signing', async () => {
    odd.signingKey = secondKey;
    odd.routes['/jwks'] = () =>
      Response.json({ keys: [(odd.to('/jwks').length > 1 ? secondKey : firstKey).jwk] });
    await expectAccepted();
    expect(odd.to('/jwks')).toHaveLength(2);
  });

  it('keeps the keys between sign-ins, until they rotate', async () => {
    const provider = client();
    await expectAccepted(provider);
    await expectAccepted(provider);
    expect(odd.to('/jwks')).toHaveLength(1);
    Object.assign(odd, { signingKey: secondKey, published: [secondKey] });
    await expectAccepted(provider);
    expect(odd.to('/jwks')).toHaveLength(2);
  });

  it('fetches the keys again only once for a kid that is never published', async () => {
    odd.signingKey = secondKey;
    await expectRejected('no applicable keys');
    expect(odd.to('/jwks')).toHaveLength(2);
  });
});

describe('refresh tokens', () => {
  it('refreshes, and calls userinfo with the new token', async () => {
    const provider = client();
    const next = await provider.refresh(await expectAccepted(provider), appContext);
    await provider.loadUser(next, appContext);
    expect(odd.to('/userinfo')[1]?.headers.get('authorization')).toBe('Bearer secret-access-2');
  });

  it.each([{ iss: 'https://other.example.test' }, { sub: 'eve' }])(
    'rejects a change to %o',
    async (claims) => {
      const provider = client();
      const grant = await expectAccepted(provider);
      odd.claims = claims;
      expect((await failureOf(provider.refresh(grant, appContext))).code).toBe('invalid_token');
    },
  );
});
