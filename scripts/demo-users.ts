import type { RoleAssignment } from '@postern/core';
import { sampleUsers, type ProviderOptions } from '@postern/provider';

const DAY_MS = 86_400_000;
const ORGANIZATIONS = [
  { id: 'north', name: 'North Office' },
  { id: 'south', name: 'South Office' },
];

/** The sample accounts, each in two organizations, with one role that ends five days from now. */
export function demoUsers(firstName: string): ProviderOptions['users'] {
  const endsAt = new Date(Date.now() + 5 * DAY_MS).toISOString();
  const reader = { role: 'reader', permissions: ['notes:read'] };
  const editor = { role: 'editor', permissions: ['notes:read', 'notes:publish'], endsAt };
  const memberships = (north: RoleAssignment, south: RoleAssignment): object => ({
    organizations: ORGANIZATIONS,
    assignments: [
      { ...north, organization: 'north' },
      { ...south, organization: 'south' },
    ],
  });

  const { admin, member } = sampleUsers();
  Object.assign(admin.claims, {
    name: `${firstName} Admin`,
    sample_memberships: memberships(editor, reader),
  });
  Object.assign(member.claims, {
    name: `${firstName} Member`,
    sample_memberships: memberships(reader, editor),
  });
  return { admin, member };
}
