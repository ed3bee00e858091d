import { AuthError } from '@postern/core';
import type { SessionReply } from '@postern/core/internal';
import { isObject } from '@postern/core/internal';
import { requireSession } from '../caller.ts';
import { CREDENTIALS } from '../config.ts';
import { describeConnection } from '../connections.ts';
import { isExpired, providerOf } from '../grants.ts';
import { badRequest, json, readJson, Refusal, signedOut } from '../http.ts';
import type { Services } from '../services.ts';
import type { SessionRecord } from '../sessions.ts';

const MAX_CREDENTIALS_BYTES = 16 * 1024;

/** Says who is signed in. A background check leaves out `active`, so that an open tab can still go idle. */
export async function readSession(
  services: Services,
  request: Request,
  query: URLSearchParams,
): Promise<Response> {
  const { key, session: stored } = await requireSession(services, request.headers, query.has('active'));
  let session = await services.sessions.renewal.ifDue(key, stored);
  if (session && query.has('reload')) session = await reloadUser(services, key, session);
  if (!session) throw signedOut();
  return json(await describe(services, session));
}

/** Signs in with what the app's own form collected. */
export async function loginWithCredentials(services: Services, request: Request): Promise<Response> {
  const { verifyCredentials } = services.config;
  if (!verifyCredentials) throw badRequest('The server takes no credentials. Give it `verifyCredentials`.');
  const { credentials } = await readJson(request, MAX_CREDENTIALS_BYTES);
  if (!isObject(credentials)) throw badRequest('`credentials` must be an object.');

  const user = await verifyCredentials(credentials, request);
  if (!user)
    throw new Refusal(403, 'access_denied', 'Those sign-in details are wrong. Check them and try again.');
  if (typeof user.id !== 'string' || !user.id) {
    throw new AuthError(
      'handler_failed',
      '`verifyCredentials` must return a user with a string `id`, or null.',
    );
  }
  // Only the fields of a user are taken, so returning a database row does not publish its password hash.
  const { id, name, email, picture, roles, permissions, assignments, organizations, claims } = user;
  const profile = { id, name, email, picture, roles, permissions, assignments, organizations };
  const grant = { claims: { ...claims, sub: id }, profile };
  const { session, cookies } = await services.sessions.open(request.headers, CREDENTIALS, grant);
  return json(await describe(services, session), cookies);
}

async function reloadUser(
  services: Services,
  key: string,
  session: SessionRecord,
  mayRenew = true,
): Promise<SessionRecord | undefined> {
  const { config, sessions } = services;
  const provider = providerOf(config, session);
  if (!provider || isExpired(session.grant)) return sessions.remap(key, session);
  try {
    const loaded = await provider.loadUser(session.grant, config.context);
    const next = await sessions.vault.update(key, (now) => ({ ...now, grant: { ...now.grant, ...loaded } }));
    return next && (await sessions.remap(key, next));
  } catch (error) {
    if (!mayRenew || (error as AuthError).status !== 401) throw error;
    const renewed = await sessions.renewal.force(key, session);
    return renewed && reloadUser(services, key, renewed, false);
  }
}

async function describe({ config, connections }: Services, session: SessionRecord): Promise<SessionReply> {
  const linked = await connections.list(session.account);
  return {
    user: session.user,
    provider: session.provider,
    account: session.account,
    scopes: session.grant.scopes,
    expiresIn: Math.min(session.endsAt - Date.now(), config.idleMs) / 1000,
    connections: linked.map(({ connection }) => describeConnection(connection)),
    defaultProvider: config.defaultProvider,
  };
}
