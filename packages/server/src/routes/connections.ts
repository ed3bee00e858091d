import { requireSession } from '../caller.ts';
import { describeConnection, type FoundConnection } from '../connections.ts';
import { revoke } from '../grants.ts';
import { json, Refusal } from '../http.ts';
import type { Services } from '../services.ts';

/** Another user's id gets the same answer as one that never existed. */
const noSuchConnection = (): Refusal =>
  new Refusal(404, 'no_token', 'You have no live connection with this id. Call authorize() to connect.');

async function ownConnections(services: Services, { headers }: Request): Promise<FoundConnection[]> {
  const { session } = await requireSession(services, headers, false);
  return services.connections.list(session.account);
}

async function ownConnection(services: Services, request: Request, id: string): Promise<FoundConnection> {
  const found = (await ownConnections(services, request)).find(({ connection }) => connection.id === id);
  if (!found) throw noSuchConnection();
  return found;
}

export async function listConnections(services: Services, request: Request): Promise<Response> {
  const found = await ownConnections(services, request);
  return json({ connections: found.map(({ connection }) => describeConnection(connection)) });
}

/** A connection is live if it has a valid token, or can get one now. */
export async function checkConnection(services: Services, request: Request, id: string): Promise<Response> {
  const { key, connection } = await ownConnection(services, request, id);
  const live = await services.connections.renewal.forUse(key, connection);
  if (!live) throw noSuchConnection();
  return json(describeConnection(live));
}

export async function disconnect(services: Services, request: Request, id: string): Promise<Response> {
  const { key } = await ownConnection(services, request, id);
  const removed = await services.connections.vault.removeIf(key, (stored) => stored.id === id);
  return json({ isRevoked: !removed || (await revoke(services.config, removed)) });
}
