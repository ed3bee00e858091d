import type { AuthorizationParams, Provider } from '@postern/core';
import { PARAM_PREFIX, readScopes, type ProtocolConfig, type SignInRequest } from '@postern/core/internal';
import { requireSession } from '../caller.ts';
import type { Config, NamedProvider } from '../config.ts';
import { badRequest, isCrossOrigin, redirect, Refusal } from '../http.ts';
import type { Services } from '../services.ts';
import type { Destination } from '../sign-ins.ts';
import { arrive, arriveWithError, onOwnOrigin } from './destination.ts';

/** All that a link on another origin may ask for. */
const LINK_FIELDS = ['provider', 'return_to'];

/** Starts the flow at the provider, for the browser's `backend()` or for a plain link. */
export async function login(services: Services, request: Request, query: URLSearchParams): Promise<Response> {
  const { config, signIns } = services;
  const { headers } = request;
  if (isCrossOrigin(headers, config.origin)) {
    const isPlainLink = [...query.keys()].every((name) => LINK_FIELDS.includes(name));
    if (!isPlainLink || (headers.get('sec-fetch-dest') ?? 'document') !== 'document') {
      throw new Refusal(403, 'access_denied', 'Another site started this sign-in. Start it from the app.');
    }
  }
  const destination = readDestination(config, query);

  try {
    const purpose = query.get('purpose') === 'authorize' ? 'authorize' : 'login';
    const { name, provider, redirectUri } = chooseProvider(config, query.get('provider'), purpose);
    const asked: SignInRequest = {
      redirectUri,
      purpose,
      intent: query.get('intent') ?? undefined,
      scopes: query.get('scope') || undefined,
      params: readParams(config, query),
    };
    assertNoWeaker(provider, asked.params);
    const linksTo =
      purpose === 'authorize' ? (await requireSession(services, headers, true)).session.account : undefined;
    const existing = linksTo && !asked.params && (await findLive(services, linksTo, name, asked.scopes));
    if (existing) return arrive(destination, [], existing);

    const { url, ...pending } = await provider.begin(asked, config.context);
    return redirect(url, await signIns.keep(headers, { provider: name, pending, destination, linksTo }));
  } catch (error) {
    return arriveWithError(config, destination, error, []);
  }
}

function readDestination(config: Config, query: URLSearchParams): Destination {
  const state = query.get('state');
  if (state === null) return { url: onOwnOrigin(config, query.get('return_to')) ?? config.home };
  if (!/^[\w-]{16,128}$/.test(state)) throw badRequest('The `state` is malformed. Start again from the app.');
  const url = onOwnOrigin(config, query.get('redirect_uri'));
  if (!url)
    throw badRequest(`The app's \`redirectUri\` must be on ${config.origin}, the server's \`baseUrl\`.`);
  return { url, state };
}

function chooseProvider(config: Config, name: string | null, purpose: string): NamedProvider {
  const named = config.providers.get(name ?? config.defaultProvider);
  if (!named) throw badRequest('The server has no such provider. Check the name given to backend().');
  if (purpose === 'login' && !named.canSignIn) {
    throw badRequest(
      `"${named.name}" is for connections only. Use authorize(), or list it in \`providers\`.`,
    );
  }
  return named;
}

/** A script in the page must not be able to turn the request into one that hands it a token. */
function readParams(config: Config, query: URLSearchParams): AuthorizationParams | undefined {
  let params: AuthorizationParams | undefined;
  for (const field of new Set(query.keys())) {
    if (!field.startsWith(PARAM_PREFIX)) continue;
    const name = field.slice(PARAM_PREFIX.length);
    if (!config.allowedParams.has(name)) {
      const shown = name.replace(/\W/g, '').slice(0, 40);
      throw badRequest(
        `The browser may not set "${shown}". Set it on the server, or add it to \`allowedParams\`.`,
      );
    }
    const values = query.getAll(field);
    if (name === 'max_age' && !/^\d{1,9}$/.test(values.join()))
      throw badRequest('`max_age` must be seconds.');
    params ??= {};
    params[name] = name === 'max_age' ? Number(values[0]) : values.length > 1 ? values : values[0];
  }
  return params;
}

/** The ID token is checked against the request, so a user who could lower these would skip the second factor. */
function assertNoWeaker(
  { config }: Provider & { config?: ProtocolConfig },
  { acr_values: levels, max_age: age }: AuthorizationParams = {},
): void {
  const { acr_values: accepted, max_age: limit } = config?.params ?? {};
  const isAccepted = (level: string): boolean => !accepted || accepted.split(' ').includes(level);
  if (levels !== undefined && !String(levels).split(' ').every(isAccepted)) {
    throw badRequest("The browser may only narrow the server's `acr_values`. List each accepted one there.");
  }
  if (age !== undefined && age > (limit ?? Infinity)) {
    throw badRequest("The browser may only shorten the server's `max_age`.");
  }
}

/** The id of a connection that makes another consent needless. */
async function findLive(
  { connections }: Services,
  account: string,
  provider: string,
  scopes: SignInRequest['scopes'],
): Promise<string | undefined> {
  const found = await connections.find(account, provider, true);
  const live = found && (await connections.renewal.ifDue(found.key, found.connection));
  return readScopes(scopes).every((scope) => live?.grant.scopes?.includes(scope)) ? live?.id : undefined;
}
