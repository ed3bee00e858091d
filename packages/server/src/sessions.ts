import { AuthError, type Grant, type User } from '@postern/core';
import { logoutCookieName, toAuthError, toSession, toUser, withFields } from '@postern/core/internal';
import { CREDENTIALS, type Config } from './config.ts';
import { readCookies, type CookieJar } from './cookies.ts';
import { providerOf, received, revoke, type Held } from './grants.ts';
import { digest, isSameSecret, randomId } from './ids.ts';
import { createRenewal, type Renewal } from './renewal.ts';
import type { Sealer } from './storage/sealer.ts';
import type { SessionStore } from './storage/store.ts';
import { createVault, type Vault } from './storage/vault.ts';
import { within } from './within.ts';

export interface SessionRecord extends Held {
  /** The half of the cookie that is in no key, so that a copy of the store signs nobody in. */
  proof: string;
  /** Names the user across sessions. */
  account: string;
  user: User;
  /** The end of the absolute lifetime. The idle lifetime is the entry's time to live. */
  endsAt: number;
}

export interface Found {
  key: string;
  session: SessionRecord;
}

type RequestHeaders = Pick<Headers, 'get'>;

export interface Sessions {
  vault: Vault<SessionRecord>;
  renewal: Renewal<SessionRecord>;
  /** The live session of a request. Only `isActivity` restarts its idle lifetime. */
  find(headers: RequestHeaders, isActivity: boolean): Promise<Found | undefined>;
  /** Opens a session under a new id in place of the request's own, and returns the cookies to set. */
  open(headers: RequestHeaders, provider: string, grant: Grant): Promise<Found & { cookies: string[] }>;
  /** Removes the request's session, and returns it. */
  end(headers: RequestHeaders): Promise<SessionRecord | undefined>;
  /** Builds the user again from the stored grant. */
  remap(key: string, session: SessionRecord): Promise<SessionRecord | undefined>;
  clearingCookies: string[];
}

const SESSION_COOKIE = /^([\w-]{22})\.([\w-]{22})$/;
/** After a refresh, `mapUser` runs under the session's lock. */
const MAP_USER_MS = 10_000;

/** The tag of the sessions whose ID token had this `sub` or `sid`. */
export async function claimTag(providerId: string, claim: 'sub' | 'sid', value: unknown): Promise<string> {
  return `${claim}:${await digest(providerId, value)}`;
}

export function createSessions(
  config: Config,
  store: SessionStore,
  sealer: Sealer,
  jar: CookieJar,
): Sessions {
  const vault = createVault<SessionRecord>(store, sealer);
  const renewal = createRenewal(config, store, vault, remap);
  const sessionName = jar.name('session');
  const logoutName = logoutCookieName(new URL(config.url));
  const idleMs = Math.min(config.idleMs, config.absoluteMs);

  function identify(cookies: Map<string, string>): { key: string; proof: string } | undefined {
    const [, id, proof] = SESSION_COOKIE.exec(cookies.get(sessionName) ?? '') ?? [];
    return proof ? { key: `session:${id}`, proof } : undefined;
  }

  async function buildUser(provider: string, grant: Grant): Promise<User> {
    const user = toUser(grant);
    const map = async (): Promise<User> =>
      withFields(user, await config.mapUser?.(user.claims, toSession(provider, grant)));
    const mapped = await within<User | undefined>(MAP_USER_MS, map(), undefined);
    if (!mapped) throw new AuthError('handler_failed', '`mapUser` took over 10 s. Make it quicker.');
    return mapped;
  }

  async function remap(key: string, session: SessionRecord): Promise<SessionRecord | undefined> {
    let user: User;
    try {
      user = await buildUser(session.provider, session.grant);
    } catch (cause) {
      if (toAuthError(cause).code !== 'access_denied') {
        config.report(cause);
        return session;
      }
      const removed = await vault.remove(key);
      if (removed) await revoke(config, removed);
      return undefined;
    }
    return vault.update(key, (stored) => ({ ...stored, user }));
  }

  async function end(headers: RequestHeaders): Promise<SessionRecord | undefined> {
    const id = identify(readCookies(headers));
    return id && vault.removeIf(id.key, (session) => isSameSecret(session.proof, id.proof));
  }

  return {
    vault,
    renewal,
    remap,
    end,
    clearingCookies: [jar.clear(sessionName), jar.clear(logoutName)],

    async find(headers, isActivity) {
      const cookies = readCookies(headers);
      const id = identify(cookies);
      if (!id || cookies.has(logoutName)) return undefined;
      const session = await vault.read(id.key, isActivity ? idleMs : undefined);
      if (!session || !isSameSecret(session.proof, id.proof)) return undefined;
      if (session.endsAt <= Date.now()) {
        await vault.remove(id.key);
        return undefined;
      }
      const isKnown =
        session.provider === CREDENTIALS ? config.verifyCredentials : providerOf(config, session);
      return isKnown && { key: id.key, session };
    },

    async open(headers, provider, grant) {
      const providerId = config.providers.get(provider)?.provider.id ?? CREDENTIALS;
      const { iss, sub, sid } = grant.claims;
      const id = randomId();
      const key = `session:${id}`;
      const session: SessionRecord = {
        provider,
        providerId,
        ...received(grant),
        proof: randomId(),
        // Users that the provider does not name must not share an account.
        account: await digest(providerId, iss, toUser(grant).id || id),
        user: await buildUser(provider, grant),
        endsAt: Date.now() + config.absoluteMs,
      };
      const tags = grant.idToken ? [await claimTag(providerId, 'sub', sub)] : [];
      if (grant.idToken && sid) tags.push(await claimTag(providerId, 'sid', sid));
      await vault.add(key, session, { ttlMs: idleMs, tags, tagTtlMs: config.absoluteMs });

      const replaced = identify(readCookies(headers));
      if (replaced) await renewal.supersede(replaced.key);
      const earlier = await end(headers);
      // One user's two sign-ins may share a grant at the provider, which a revocation would end for both.
      if (earlier && earlier.account !== session.account) await revoke(config, earlier);
      const cookie = jar.set(sessionName, `${id}.${session.proof}`, config.absoluteMs);
      return { key, session, cookies: [cookie, jar.clear(logoutName)] };
    },
  };
}
