export { can, hasPermission, hasRole, type Requirement } from './access/can.ts';
export { getAccess, type Access } from './access/get-access.ts';
export { createAuth } from './client.ts';
export { AuthError, type AuthErrorCode } from './errors.ts';
export { dpop, type DpopOptions } from './protocol/dpop.ts';
export {
  exchange,
  type ExchangeOptions,
  type ExchangeRequest,
  type ExchangeSession,
} from './protocol/exchange.ts';
export { implicitFlow } from './protocol/implicit-flow.ts';
export { backend, type BackendOptions } from './protocol/backend.ts';
export { backendConnections, type BackendConnections } from './protocol/backend-connections.ts';
export type { BackendConnection } from './protocol/backend-wire.ts';
export { oauth2 } from './protocol/oauth2.ts';
export { oidc } from './protocol/oidc.ts';
export { par } from './protocol/par.ts';
export { passwordGrant } from './protocol/password-grant.ts';
export { tenant, type TenantOptions } from './protocol/tenant.ts';
export { attachAxios } from './session/axios.ts';
export { cookieStorage } from './session/cookie-storage.ts';

export type { Metadata, OAuth2Options, OidcOptions } from './protocol/options.ts';
export type { Plugin } from './plugin.ts';
export type { AuthorizationParams, Grant, PopupOptions, Provider, Tokens } from './provider.ts';
export type {
  AuthClient,
  AuthEvents,
  AuthOptions,
  AuthorizeResult,
  AuthState,
  FlowState,
  LoginOptions,
  LoginResult,
  LogoutOptions,
  LogoutReason,
  Session,
  StorageAdapter,
} from './types.ts';
export type { Claims, Organization, Register, RegisteredUser, RoleAssignment, User } from './user.ts';
