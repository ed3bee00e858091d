import { ANY_ACCOUNT, CSRF_HEADER } from '@postern/core/internal';
import type { Held } from './grants.ts';
import { Refusal, signedOut } from './http.ts';
import type { Services } from './services.ts';
import type { Found } from './sessions.ts';

/** The caller's session. A page that still shows one user is refused once the cookie is another's. */
export async function requireSession(
  { sessions }: Services,
  headers: Pick<Headers, 'get'>,
  isActivity: boolean,
): Promise<Found> {
  const found = await sessions.find(headers, isActivity);
  const account = headers.get(CSRF_HEADER) ?? ANY_ACCOUNT;
  if (!found) throw signedOut();
  if (account !== ANY_ACCOUNT && account !== found.session.account) {
    throw new Refusal(401, 'user_changed', `The ${CSRF_HEADER} header names another user than the cookie.`);
  }
  return found;
}

export interface Credential {
  held: Held;
  accessToken: string;
  /** Replaces the token after an API has turned it down. */
  renew(): Promise<unknown>;
}

/** A valid token of the caller's session, or of the caller's connection with a provider. */
export async function requireToken(
  services: Services,
  headers: Pick<Headers, 'get'>,
  provider?: string,
): Promise<Credential> {
  const { sessions, connections } = services;
  const { key, session } = await requireSession(services, headers, true);
  if (provider === undefined) {
    const held = await sessions.renewal.forUse(key, session);
    if (!held) throw signedOut();
    return toCredential(held, () => sessions.renewal.force(key, held));
  }

  // A session that the provider has ended must not go on using its connections.
  if (!(await sessions.renewal.ifDue(key, session))) throw signedOut();
  const found = await connections.find(session.account, provider, true);
  const held = found && (await connections.renewal.forUse(found.key, found.connection));
  if (!held) throw new Refusal(409, 'no_token', `"${provider}" is not connected. Call authorize() first.`);
  return toCredential(held, () => connections.renewal.force(found.key, held));
}

function toCredential(held: Held, renew: Credential['renew']): Credential {
  const { accessToken } = held.grant;
  if (!accessToken) throw new Refusal(409, 'no_token', 'This session has no access token to send.');
  return { held, accessToken, renew };
}
