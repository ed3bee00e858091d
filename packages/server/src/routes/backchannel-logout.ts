import { json, notFound, readForm } from '../http.ts';
import { digest } from '../ids.ts';
import type { Services } from '../services.ts';
import { claimTag, type SessionRecord } from '../sessions.ts';
import { badLogoutToken, LOGOUT_TOKEN_MS, verifyLogoutToken, type LogoutToken } from './logout-token.ts';

const MAX_FORM_BYTES = 16 * 1024;

/** Ends the sessions that the provider names in a logout token. */
export async function backchannelLogout(
  { config, store, sessions }: Services,
  request: Request,
  name = config.defaultProvider,
): Promise<Response> {
  const named = config.providers.get(name);
  if (!named?.canSignIn) throw notFound('The server has no such provider.');
  const { provider } = named;
  const form = await readForm(request, MAX_FORM_BYTES);
  const token = await verifyLogoutToken(config, provider, form.get('logout_token') ?? '');

  const seen = `logout-token:${await digest(token.iss, token.jti)}`;
  if (await store.get(seen)) throw badLogoutToken('it has been used');

  for (const claim of ['sid', 'sub'] as const) {
    const keys = token[claim] ? await store.find(await claimTag(provider.id, claim, token[claim])) : [];
    await Promise.all(keys.map((key) => sessions.vault.removeIf(key, (session) => isNamed(session, token))));
  }
  // Last, so that the provider can send the token again after a 503.
  await store.add(seen, '1', { ttlMs: LOGOUT_TOKEN_MS });
  return json({});
}

/** A session whose ID token had no `sid` may be the one meant, so it ends with any of its user's. */
function isNamed({ grant: { claims } }: SessionRecord, token: LogoutToken): boolean {
  return (['iss', 'sub', 'sid'] as const).every(
    (name) => !token[name] || !claims[name] || token[name] === claims[name],
  );
}
