import { AuthError } from '@postern/core';
import { createContext, useContext } from 'react';
import type { Store } from './store.ts';

export const StoreContext = /* @__PURE__ */ createContext<Store | null>(null);

export function useStore(): Store {
  const store = useContext(StoreContext);
  if (store) return store;
  throw new AuthError(
    'invalid_config',
    'A Postern hook or component was used outside <AuthProvider>. Wrap the app in <AuthProvider client={auth}>.',
  );
}
