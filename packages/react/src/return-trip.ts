import type { AuthClient, AuthEvents, LoginOptions } from '@postern/core';
import { createBrowserRouting, replaceAddress, type Routing } from './routing.ts';

/** Brings the user back to the page they asked for, once they have signed in. */
export interface ReturnTrip {
  /** The client's `login`, with the page that a guard turned the user away from as the default `returnTo`. */
  login: AuthClient['login'];
  /** Where a sign-in that stayed on the page leads. */
  takeDestination(event: AuthEvents['login']): string | undefined;
  getRouting(): Routing;
  /** `AuthProvider` may be outside the router, so the components inside it lend theirs. Returns the undo. */
  lendRouting(routing: Routing): () => void;
}

export function createReturnTrip(client: AuthClient): ReturnTrip {
  const lent = new Set<Routing>();
  const getRouting = (): Routing => [...lent].pop() ?? createBrowserRouting(replaceAddress);
  let defaultReturnTo: string | undefined;

  return {
    getRouting,
    lendRouting(routing) {
      lent.add(routing);
      return () => void lent.delete(routing);
    },
    login(given) {
      const options = ('preventDefault' in Object(given) ? undefined : given) as LoginOptions | undefined;
      // What is no object goes on as it is, for the client to refuse.
      const wantsDefault = !options || (typeof options === 'object' && options.returnTo == null);
      defaultReturnTo = wantsDefault ? getRouting().getReturnTo() : undefined;
      return client.login(defaultReturnTo ? { ...options, returnTo: defaultReturnTo } : options);
    },
    takeDestination({ returnTo }) {
      const isExplicit = returnTo && returnTo !== defaultReturnTo;
      defaultReturnTo = undefined;
      // The default is read afresh: the user may have gone elsewhere while the popup was open.
      return isExplicit ? returnTo : getRouting().getReturnTo();
    },
  };
}
