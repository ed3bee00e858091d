import { can, hasPermission, hasRole } from '@postern/core';
import type { AuthClient, AuthState, RegisteredUser, Requirement } from '@postern/core';
import { rightsOf, type PermissionArguments, type RoleName } from '@postern/core/internal';
import { memoizeLast } from './memoize-last.ts';
import { createReturnTrip, type ReturnTrip } from './return-trip.ts';
import { watchClient } from './watch-client.ts';

interface Checks {
  can(this: void, requirement: Requirement): boolean;
  hasRole(this: void, role: RoleName): boolean;
  hasPermission(this: void, ...permission: PermissionArguments): boolean;
}

/** What `useAuth` returns. Testing `status` or `isAuthenticated` narrows `user`. */
export type Auth = AuthState &
  (
    | { status: 'authenticated'; isAuthenticated: true; isLoading: false }
    | { status: 'unauthenticated'; isAuthenticated: false; isLoading: false }
    | { status: 'loading'; isAuthenticated: false; isLoading: true }
  ) &
  Checks &
  Omit<AuthClient, 'getState' | 'subscribe' | 'dispose'>;

/** A client, in the shape that `useSyncExternalStore` reads. It never changes, so neither does the context. */
export interface Store {
  client: AuthClient;
  trip: ReturnTrip;
  subscribe: (listener: () => void) => () => void;
  getSnapshot: () => Auth;
  getServerSnapshot: () => Auth;
}

export function createStore(client: AuthClient, initialUser: RegisteredUser | null | undefined): Store {
  const { getState, subscribe, dispose, ...actions } = client;
  const trip = createReturnTrip(client);

  // The checks get a new identity when their answers may change, so that what memoizes on them follows.
  const bindChecks = memoizeLast(
    (user: RegisteredUser | null): Checks => ({
      can: (requirement) => can(user, requirement),
      hasRole: (role) => hasRole(user, role),
      hasPermission: (...permission) => hasPermission(user, ...permission),
    }),
    (user) => user && rightsOf(user),
  );

  const toAuth = (state: AuthState): Auth =>
    ({
      ...actions,
      ...state,
      ...bindChecks(state.user),
      login: trip.login,
      isAuthenticated: state.status === 'authenticated',
      isLoading: state.status === 'loading',
    }) as Auth;

  const standIn = initialUser
    ? ({ status: 'authenticated', user: initialUser } as const)
    : ({ status: initialUser === null ? 'unauthenticated' : 'loading', user: null } as const);
  const withStandIn = memoizeLast((state: AuthState) =>
    state.status === 'loading' ? { ...state, ...standIn } : state,
  );
  const getShownState = (): AuthState => withStandIn(getState());
  const getRights = (): ReturnType<typeof rightsOf> | null => {
    const { user } = getShownState();
    return user && rightsOf(user);
  };

  const serverSnapshot = toAuth({ ...standIn, flow: { status: 'idle' }, error: null, isPersistent: true });
  const toSnapshot = memoizeLast(toAuth, getRights);

  return {
    client,
    trip,
    subscribe: watchClient(client, () => getRights()?.until ?? Infinity),
    getSnapshot: () => toSnapshot(getShownState()),
    getServerSnapshot: () => serverSnapshot,
  };
}
