import type { ReactElement } from 'react';
import { ApiCard } from '../cards/api.tsx';
import { EventsCard } from '../cards/events.tsx';
import { FaultsCard } from '../cards/faults.tsx';
import { ProfileCard } from '../cards/profile.tsx';
import { SessionCard } from '../cards/session.tsx';
import { PageTitle } from '../components/page-title.tsx';
import { settings } from '../settings.ts';

export function AccountPage(): ReactElement {
  const { apiUrl, controlUrl } = settings;
  return (
    <>
      <PageTitle>Your account</PageTitle>
      <div className="cards">
        <ProfileCard />
        <SessionCard />
        {controlUrl && <FaultsCard controlUrl={controlUrl} />}
        <EventsCard />
        {apiUrl && <ApiCard apiUrl={apiUrl} />}
      </div>
    </>
  );
}
