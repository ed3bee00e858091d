import type { LogoutReply } from '@postern/core/internal';
import { providerOf, revoke, type Held } from '../grants.ts';
import { json, redirect, Refusal } from '../http.ts';
import { randomId } from '../ids.ts';
import type { Services } from '../services.ts';
import { createVault } from '../storage/vault.ts';
import { onOwnOrigin } from './destination.ts';

const TICKET_MS = 60_000;

/** Ends the session and revokes its tokens. */
export async function logout(services: Services, { headers }: Request): Promise<Response> {
  const session = await services.sessions.end(headers);
  const reply: LogoutReply = { isRevoked: true };
  if (session) {
    [reply.isRevoked, reply.ticket] = await Promise.all([
      revoke(services.config, session),
      issueTicket(services, session),
    ]);
  }
  return json(reply, services.sessions.clearingCookies);
}

/** The provider's logout address holds the ID token, so script gets only a ticket to be redirected with. */
async function issueTicket({ config, store, sealer }: Services, session: Held): Promise<string | undefined> {
  const { provider, providerId, revision, grant } = session;
  try {
    if (!(await providerOf(config, session)?.logoutUrl?.(grant, undefined, config.context))) return undefined;
    const ticket = randomId();
    const held = { provider, providerId, revision, grant };
    await createVault<Held>(store, sealer).add(`logout:${ticket}`, held, { ttlMs: TICKET_MS });
    return ticket;
  } catch (error) {
    config.report(error);
    return undefined;
  }
}

/** Redeems a ticket, once, by going to the provider's logout page. */
export async function leaveForProvider(
  { config, store, sealer }: Services,
  { headers }: Request,
  query: URLSearchParams,
): Promise<Response> {
  // A `fetch` that followed the redirect could read the address that it ended at.
  if (headers.get('sec-fetch-dest') === 'empty' && headers.get('sec-fetch-mode') === 'cors') {
    throw new Refusal(403, 'access_denied', 'Navigate to this address. A script may not fetch it.');
  }
  const returnTo = onOwnOrigin(config, query.get('return_to'));
  const held = await createVault<Held>(store, sealer).remove(`logout:${query.get('ticket')}`);
  const url = held && (await providerOf(config, held)?.logoutUrl?.(held.grant, returnTo, config.context));
  return redirect(url ?? returnTo ?? config.home);
}
