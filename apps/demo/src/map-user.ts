import type { Claims, User } from '@postern/core';

type Memberships = Pick<User, 'organizations' | 'assignments'>;

/** The sample providers put a user's organizations and dated roles in one claim. */
export function mapUser(claims: Claims): Memberships {
  const { organizations, assignments } = (claims.sample_memberships ?? {}) as Memberships;
  return { organizations, assignments };
}
