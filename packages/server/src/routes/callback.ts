import { AuthError } from '@postern/core';
import { readForm, redirect, Refusal } from '../http.ts';
import type { Services } from '../services.ts';
import { arrive, arriveWithError } from './destination.ts';

/** Sealed, it still fits a URL. */
const MAX_FORM_BYTES = 5 * 1024;
const FORM_LABEL = 'form-post';

/**
 * A `form_post` answer is a cross-site POST, which carries no `SameSite=Lax` cookie. The GET that follows this
 * redirect does, so no cookie has to be `SameSite=None`. The seal keeps the form's tokens out of history and logs.
 */
export async function formPost({ config, sealer }: Services, request: Request, url: URL): Promise<Response> {
  const form = await readForm(request, MAX_FORM_BYTES);
  return redirect(`${config.origin}${url.pathname}?form=${await sealer.seal(FORM_LABEL, form.toString())}`);
}

/** Takes the provider's answer, and opens a session or stores a connection. */
export async function callback(services: Services, { headers }: Request, url: URL): Promise<Response> {
  const { config, sealer, signIns, sessions, connections } = services;
  const address = config.origin + url.pathname;
  const named = [...config.providers.values()].find(({ redirectUri }) => redirectUri === address);
  const form = await sealer.open<string>(FORM_LABEL, url.searchParams.get('form') ?? '');
  const answer = form ? new URLSearchParams(form.value) : url.searchParams;
  const params = named?.provider.readCallback?.(answer) ?? answer;

  const taken = await signIns.take(headers, params.get('state') ?? '');
  if (!taken) {
    const message = 'This sign-in is over, has expired, or began in another browser. Start it again.';
    throw new Refusal(400, 'invalid_state', message);
  }
  const { signIn, clearing } = taken;

  try {
    if (named?.name !== signIn.provider) {
      throw new AuthError('issuer_mismatch', "The answer came to another provider's callback address.");
    }
    if (signIn.linksTo && (await sessions.find(headers, true))?.session.account !== signIn.linksTo) {
      throw new Refusal(
        401,
        'login_required',
        'The user who began to connect has signed out. Sign in again.',
      );
    }
    const grant = await named.provider.complete(params, signIn.pending, config.context);
    if (signIn.linksTo) {
      const { id } = await connections.link(signIn.linksTo, named, grant);
      return arrive(signIn.destination, [clearing], id);
    }
    const { cookies } = await sessions.open(headers, named.name, grant);
    return arrive(signIn.destination, [...cookies, clearing]);
  } catch (error) {
    return arriveWithError(config, signIn.destination, error, [clearing]);
  }
}
