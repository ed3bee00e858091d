import { useAuth, useSession } from '@postern/react';
import type { ReactElement } from 'react';
import { ActionButton } from '../components/action-button.tsx';
import { Card } from '../components/card.tsx';
import { ErrorNotice } from '../components/notice.tsx';
import { useCountdown } from '../use-countdown.ts';

export function SessionCard(): ReactElement | null {
  const { error, getAccessToken, logout } = useAuth();
  const session = useSession();
  const secondsLeft = useCountdown(session?.expiresAt);
  if (!session) return null;

  const badge = (
    <span className={`badge ${error ? 'warning' : 'good'}`}>{error ? 'Reconnecting' : 'Active'}</span>
  );
  return (
    <Card title="Session" badge={badge}>
      {session.expiresAt ? (
        <p>
          <strong className="countdown" role="timer">
            {Math.floor(secondsLeft / 60)}:{String(secondsLeft % 60).padStart(2, '0')}
          </strong>{' '}
          until the access token expires
        </p>
      ) : (
        <p>The provider gave the access token no lifetime.</p>
      )}
      <dl>
        <dt>Scopes</dt>
        <dd>{session.scopes?.join(' ')}</dd>
        <dt>Renewal</dt>
        <dd>
          {session.refreshToken ? 'Ahead of expiry, once for all tabs' : 'None: there is no refresh token'}
        </dd>
      </dl>
      {error && <ErrorNotice error={error} />}
      <div className="row">
        {/* A failure shows among the events, and above once the token has expired. */}
        <ActionButton action={() => getAccessToken({ forceRefresh: true })}>Refresh now</ActionButton>
        <ActionButton action={() => logout({ local: true })}>Sign out here only</ActionButton>
      </div>
    </Card>
  );
}
