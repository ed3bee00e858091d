import type { ReactElement } from 'react';
import { Link } from 'react-router-dom';
import { Card } from '../components/card.tsx';
import { PageTitle } from '../components/page-title.tsx';

export function HomePage(): ReactElement {
  return (
    <>
      <div className="hero">
        <PageTitle>Sign-in that stays signed in</PageTitle>
        <p>
          Postern adds OAuth 2 and OpenID Connect to a React app, then keeps the session right through tabs,
          sleep and outages. Everything here runs against a real provider.
        </p>
        <Link to="/account" className="button primary">
          Open your account
        </Link>
      </div>
      <div className="cards thirds">
        <Card title="Popup or redirect">
          <p>The account page is protected. Sign in either way, and you land on the page you asked for.</p>
        </Card>
        <Card title="One session, every tab">
          <p>Open a second tab. It follows each sign-in, refresh and sign-out, with no request of its own.</p>
        </Card>
        <Card title="Outages heal">
          <p>When the provider goes down you stay signed in, and the session recovers when it is back.</p>
        </Card>
      </div>
    </>
  );
}
