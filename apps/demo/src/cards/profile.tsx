import { useAuth } from '@postern/react';
import type { ReactElement } from 'react';
import { Card } from '../components/card.tsx';
import { Tags } from '../components/tags.tsx';

export function ProfileCard({ providerLabel }: { providerLabel?: string }): ReactElement | null {
  const user = useAuth((auth) => auth.user);
  if (!user) return null;
  const name = user.name ?? user.id;
  const initials = name.split(/\s+/, 2).map(([letter]) => letter);

  return (
    <Card title="Profile">
      <div className="row">
        <span className="avatar" aria-hidden>
          {initials.join('')}
        </span>
        <div>
          <strong className="large">{name}</strong>
          <p>{user.email}</p>
        </div>
      </div>
      <dl>
        <dt>Provider</dt>
        <dd>{providerLabel}</dd>
        <dt>Roles</dt>
        <Tags names={user.roles} />
        <dt>Permissions</dt>
        <Tags names={user.permissions} />
      </dl>
    </Card>
  );
}
