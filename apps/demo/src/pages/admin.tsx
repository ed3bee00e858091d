import { useSession } from '@postern/react';
import type { ReactElement } from 'react';
import { apiUrlOf } from '../auth.ts';
import { ApiCard } from '../cards/api.tsx';
import { PageTitle } from '../components/page-title.tsx';

export function AdminPage(): ReactElement {
  const apiUrl = apiUrlOf(useSession()?.provider);
  return (
    <>
      <PageTitle>Admin</PageTitle>
      <p className="lead">
        Only a user with the <code>admin</code> role sees this page. The guard shapes the UI; the API checks
        the role again.
      </p>
      {apiUrl && <ApiCard apiUrl={apiUrl} paths={['/admin']} />}
    </>
  );
}
