// What Postern's other packages share with core. They pin its exact version; apps have no use for this entry.
export type { PermissionArguments } from '../access/can.ts';
export { rightsOf } from '../access/rights.ts';
export { assertOption, toAuthError } from '../errors.ts';
export { wantsStepUp } from '../headers.ts';
export { wait } from '../platform.ts';
export type { PluginHooks, PluginHost } from '../plugin.ts';
export { createProviderContext } from '../provider-context.ts';
export type { PendingSignIn, ProviderContext, SignInRequest } from '../provider.ts';
export { safeReturnTo } from '../return-to.ts';
export { refreshDueAt } from '../session/expiry.ts';
export { buildUser, toSession } from '../session/users.ts';
export { toUser, withFields } from '../to-user.ts';
export type { RoleName } from '../user.ts';
export { isObject } from '../values.ts';
export {
  ANY_ACCOUNT,
  CSRF_HEADER,
  logoutCookieName,
  PARAM_PREFIX,
  type LogoutReply,
  type SessionReply,
} from '../protocol/backend-wire.ts';
export type { Config as ProtocolConfig } from '../protocol/config.ts';
export { LOOPBACK, readScopes } from '../protocol/settings.ts';
