import type { PendingSignIn } from '@postern/core/internal';
import { readCookies, type CookieJar } from './cookies.ts';
import { Refusal } from './http.ts';
import { digest } from './ids.ts';
import type { Sealer } from './storage/sealer.ts';

const LIFETIME_MS = 60 * 60_000;
const MAX_COOKIES = 5;
/** For all of them together: well under the 8 KiB that proxies commonly allow a header. */
const MAX_BYTES = 4000;

/** Where the browser goes when the flow is over. */
export interface Destination {
  url: string;
  /** The browser client's own `state`. A plain link has none. */
  state?: string;
}

export interface SignIn {
  provider: string;
  pending: PendingSignIn;
  destination: Destination;
  /** The signed-in user who asked to connect a further account. */
  linksTo?: string;
}

/**
 * A sign-in under way lives in a sealed cookie. That binds it to the browser that began it, and a visitor who
 * never finishes costs the store nothing.
 */
export interface SignIns {
  /** The cookies that keep this sign-in, and drop the oldest ones that no longer fit. */
  keep(headers: Headers, signIn: SignIn): Promise<string[]>;
  /** The sign-in with this `state`, and the cookie that forgets it. */
  take(headers: Headers, state: string): Promise<{ signIn: SignIn; clearing: string } | undefined>;
}

export function createSignIns(sealer: Sealer, jar: CookieJar): SignIns {
  const prefix = jar.name('sign-in.');
  const nameOf = async (state: string): Promise<string> => prefix + (await digest(state)).slice(0, 8);

  return {
    async keep(headers, signIn) {
      const name = await nameOf(signIn.pending.state);
      const value = await sealer.seal('sign-in', { ...signIn, expiresAt: Date.now() + LIFETIME_MS });
      let bytes = name.length + value.length;
      if (bytes > MAX_BYTES) {
        throw new Refusal(413, 'too_large', 'The sign-in does not fit a cookie. Shorten its options.');
      }
      const newestFirst = [...readCookies(headers)].filter(([other]) => other.startsWith(prefix)).reverse();
      const dropped = newestFirst.filter(([other, text], index) => {
        bytes += other.length + text.length;
        return index + 1 >= MAX_COOKIES || bytes > MAX_BYTES;
      });
      return [...dropped.map(([other]) => jar.clear(other)), jar.set(name, value, LIFETIME_MS)];
    },

    async take(headers, state) {
      const name = await nameOf(state);
      const text = readCookies(headers).get(name) ?? '';
      const signIn = (await sealer.open<SignIn & { expiresAt: number }>('sign-in', text))?.value;
      const isValid = signIn?.pending.state === state && signIn.expiresAt > Date.now();
      return isValid ? { signIn, clearing: jar.clear(name) } : undefined;
    },
  };
}
