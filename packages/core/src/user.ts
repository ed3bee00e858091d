/**
 * Augment this to type the app's user, roles, permissions and provider names everywhere:
 * `interface Register { user: AppUser; role: 'admin' | 'editor'; provider: 'work' | 'github' }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by the app
export interface Register {}

type Registered<Key extends string, Default> =
  Register extends Record<Key, infer T extends Default> ? T : Default;

export type RegisteredUser = Registered<'user', User>;
export type RoleName = Registered<'role', string>;
export type PermissionName = Registered<'permission', string>;
export type ProviderName = Registered<'provider', string>;

export type Claims = Record<string, unknown>;

export interface User {
  id: string;
  name?: string;
  email?: string;
  picture?: string;
  roles: readonly string[];
  permissions: readonly string[];
  /** What the provider said of the user, less the claims that change with each token. */
  claims: Claims;
}
