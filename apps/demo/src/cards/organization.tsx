import { AuthGuard, useAccess } from '@postern/react';
import { useState, type ReactElement } from 'react';
import { Card } from '../components/card.tsx';
import { Choice } from '../components/choice.tsx';
import { Notice } from '../components/notice.tsx';
import { Tags } from '../components/tags.tsx';

const NOTICE_DAYS = 14;

export function OrganizationCard(): ReactElement | null {
  const access = useAccess();
  const { organizations } = access;
  const [chosenId, choose] = useState<string>();
  const current = organizations.find(({ id }) => id === chosenId) ?? organizations[0];
  if (!current) return null;

  const roles = access.roles.filter(({ organization }) => organization === current.id);
  const nameOf = (id?: string | null): string =>
    organizations.find((each) => each.id === id)?.name ?? 'this site';
  return (
    <Card title="Organization">
      <Choice label="Organization" options={organizations} chosen={current.id} onChoose={choose} />
      <dl aria-live="polite">
        <dt>Roles</dt>
        <Tags names={roles.map(({ role }) => role)} />
        <dt>Permissions</dt>
        <Tags names={access.permissionsIn(current.id)} />
        <dt>Publishing</dt>
        <dd>
          <AuthGuard
            require={{ permissions: ['notes:publish'], organization: current.id }}
            forbidden="Not allowed here"
          >
            Allowed here
          </AuthGuard>
        </dd>
      </dl>
      {access.endingWithin(NOTICE_DAYS).map(({ role, organization, daysLeft }) => (
        <Notice
          key={`${organization} ${role}`}
          tone="warning"
          title={`Your ${role} role at ${nameOf(organization)} ends ${daysLeft === 1 ? 'within a day' : `in ${daysLeft} days`}`}
        />
      ))}
    </Card>
  );
}
