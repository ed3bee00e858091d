import type { ReactElement } from 'react';
import { ApiCard } from '../cards/api.tsx';
import { PageTitle } from '../components/page-title.tsx';
import { settings } from '../settings.ts';

export function AdminPage(): ReactElement {
  return (
    <>
      <PageTitle>Admin</PageTitle>
      <p className="lead">
        Only a user with the <code>admin</code> role sees this page. The guard shapes the UI; the API checks
        the role again.
      </p>
      {settings.apiUrl && <ApiCard apiUrl={settings.apiUrl} paths={['/admin']} />}
    </>
  );
}
