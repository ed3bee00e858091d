import type { Claims } from '@postern/core';
import { base64url } from 'jose';
import { refuseUnless } from './refusal.ts';
import type { Signer } from './signer.ts';

/** One consent, which its code and all its tokens lead back to. */
interface Grant {
  request: URLSearchParams;
  claims: Claims;
  authTime: number;
  isRevoked: boolean;
}

interface Issued {
  kind: 'code' | 'refresh token' | 'access token' | 'ID token';
  grant: Grant;
  expiresAt: number;
  isSpent?: boolean;
}

export interface Grants {
  issueCode(request: URLSearchParams, claims: Claims): string;
  /** Answers a token request, or throws a `Refusal`. */
  redeem(form: URLSearchParams): Promise<Record<string, unknown>>;
  /** The user of a live access token. */
  claimsOf(accessToken: string): Claims | undefined;
  /** Ends the grant that this token belongs to. */
  revoke(token: string | null): void;
  revokeAll(): void;
}

const CODE_SECONDS = 60;
const now = (): number => Date.now() / 1000;

export function createGrants(issuer: string, expiresIn: number, signer: Signer): Grants {
  const issued = new Map<string | null, Issued>();

  function keep(kind: Issued['kind'], value: string, grant: Grant, seconds = Infinity): string {
    issued.set(value, { kind, grant, expiresAt: now() + seconds });
    return value;
  }

  /** A second use revokes the whole grant (RFC 6749 §4.1.2, RFC 9700 §4.14.2). */
  function spend(kind: Issued['kind'], value: string | null, clientId: string | null): Grant {
    const found = issued.get(value);
    refuseUnless(found?.kind === kind, 'invalid_grant', `The ${kind} is unknown.`);
    const { grant, isSpent, expiresAt } = found;
    found.isSpent = true;
    grant.isRevoked ||= !!isSpent;
    refuseUnless(!isSpent, 'invalid_grant', `The ${kind} was already used.`);
    refuseUnless(!grant.isRevoked, 'invalid_grant', `The ${kind} was revoked.`);
    refuseUnless(now() < expiresAt, 'invalid_grant', `The ${kind} has expired.`);
    refuseUnless(clientId === grant.request.get('client_id'), 'invalid_grant', 'The client_id differs.');
    return grant;
  }

  async function issueTokens(grant: Grant, nonce?: string): Promise<Record<string, unknown>> {
    const { request, claims, authTime } = grant;
    const clientId = request.get('client_id')!;
    const scope = request.get('scope') ?? '';
    const iat = Math.floor(now());
    const common = { iss: issuer, iat, exp: iat + expiresIn, auth_time: authTime };
    const [accessToken, idToken] = await Promise.all([
      signer.sign('at+jwt', {
        ...claims,
        ...common,
        aud: request.get('audience') ?? request.get('resource') ?? issuer,
        client_id: clientId,
        scope,
        jti: randomToken(),
      }),
      scope.split(' ').includes('openid') &&
        signer.sign('JWT', {
          acr: request.get('acr_values')?.split(' ')[0],
          ...claims,
          ...common,
          aud: clientId,
          nonce,
        }),
    ]);
    return {
      token_type: 'Bearer',
      access_token: keep('access token', accessToken, grant, expiresIn),
      refresh_token: keep('refresh token', randomToken(), grant),
      id_token: idToken ? keep('ID token', idToken, grant) : undefined,
      expires_in: expiresIn,
      scope,
    };
  }

  return {
    issueCode(request, claims) {
      const grant = { request, claims, authTime: Math.floor(now()), isRevoked: false };
      return keep('code', randomToken(), grant, CODE_SECONDS);
    },

    async redeem(form) {
      const [type, clientId] = [form.get('grant_type'), form.get('client_id')];
      if (type === 'refresh_token') {
        return issueTokens(spend('refresh token', form.get('refresh_token'), clientId));
      }
      refuseUnless(
        type === 'authorization_code',
        'unsupported_grant_type',
        'Send a code or a refresh token.',
      );
      const grant = spend('code', form.get('code'), clientId);
      const { request } = grant;
      const isSameUri = form.get('redirect_uri') === request.get('redirect_uri');
      refuseUnless(isSameUri, 'invalid_grant', 'The redirect_uri differs.');
      const isProven = await proves(form.get('code_verifier') ?? '', request.get('code_challenge'));
      refuseUnless(isProven, 'invalid_grant', 'The code_verifier does not match the code_challenge.');
      return issueTokens(grant, request.get('nonce') ?? undefined);
    },

    claimsOf(accessToken) {
      const found = issued.get(accessToken);
      const isLive = found?.kind === 'access token' && !found.grant.isRevoked && now() < found.expiresAt;
      return isLive ? found.grant.claims : undefined;
    },

    revoke(token) {
      const found = issued.get(token);
      if (found) found.grant.isRevoked = true;
    },

    revokeAll() {
      for (const { grant } of issued.values()) grant.isRevoked = true;
    },
  };
}

/** RFC 7636 §4.1 and §4.6. */
async function proves(verifier: string, challenge: string | null): Promise<boolean> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
  return /^[\w.~-]{43,128}$/.test(verifier) && base64url.encode(new Uint8Array(digest)) === challenge;
}

function randomToken(): string {
  return base64url.encode(crypto.getRandomValues(new Uint8Array(24)));
}
