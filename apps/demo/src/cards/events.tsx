import type { ReactElement } from 'react';
import { Card } from '../components/card.tsx';
import { useEvents } from '../event-log.ts';

export function EventsCard(): ReactElement {
  const events = useEvents();
  return (
    <Card title="Events">
      {events.length === 0 ? (
        <p>Nothing has happened in this tab yet.</p>
      ) : (
        <ol className="events" tabIndex={0} aria-label="Events, newest first">
          {events.map(({ id, at, name, detail }) => (
            <li key={id}>
              <time dateTime={at.toISOString()}>{at.toLocaleTimeString('en-GB')}</time>
              <code data-event={name}>{name}</code>
              <span>{detail}</span>
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}
