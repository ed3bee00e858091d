import type { AuthClient, AuthError, AuthEvents, AuthState } from '@postern/core';
import { toAuthError } from '@postern/core/internal';
import { ATTRIBUTES, inAttributeTerms, readSettings, type Settings } from './attributes.ts';
import { finishSignIn } from './callback.ts';
import { leaseClient, type Lease } from './shared-clients.ts';
import { createView, type Picture, type Text } from './view.ts';

export const TAG = 'postern-login';

/** They bubble, and cross shadow roots. */
export interface PosternLoginEvents {
  'postern-change': CustomEvent<AuthState & { client: AuthClient }>;
  'postern-login': CustomEvent<AuthEvents['login']>;
  'postern-logout': CustomEvent<AuthEvents['logout']>;
  'postern-error': CustomEvent<AuthError>;
}

declare global {
  interface HTMLElementTagNameMap {
    'postern-login': PosternLogin;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own list
  interface GlobalEventHandlersEventMap extends PosternLoginEvents {}
}

// A server has no HTMLElement, and must still be able to import this.
const Base = globalThis.HTMLElement ?? Object;

/** `<postern-login issuer client-id>`: a button that signs in and out. */
export class PosternLogin extends Base {
  static readonly observedAttributes: readonly string[] = ATTRIBUTES;

  readonly #show = createView(
    this.attachShadow({ mode: 'open', delegatesFocus: true }),
    () => void this.#press(),
  );
  #link: (Lease & { settings: Settings; stop: AbortController }) | undefined;
  #isStale = false;
  #isOnCallback = false;
  #isFinishing = false;

  /** The client, while the element is in a page and its attributes are right. */
  get client(): AuthClient | undefined {
    this.#update();
    return this.#link?.client;
  }

  connectedCallback(): void {
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#schedule();
  }

  attributeChangedCallback(): void {
    this.#schedule();
  }

  /** Later, so that attributes can be set one by one, and a move within the page disturbs no sign-in. */
  #schedule(): void {
    this.#isStale = true;
    queueMicrotask(() => this.#update());
  }

  #update(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    if (!this.isConnected) return this.#unlink();
    try {
      const settings = readSettings(this);
      if (this.#link?.settings.clientKey === settings.clientKey) this.#link.settings = settings;
      else this.#relink(settings);
    } catch (cause) {
      const error = inAttributeTerms(toAuthError(cause));
      this.#unlink();
      this.dataset.status = 'invalid';
      this.#show({ error });
      this.#fire('postern-error', error);
    }
  }

  #unlink(): void {
    const link = this.#link;
    this.#link = undefined;
    link?.stop.abort();
    link?.release();
  }

  #relink(settings: Settings): void {
    this.#unlink();
    const lease = leaseClient(settings, () => this.#render());
    const { client } = lease;
    const stop = new AbortController();
    const { signal } = stop;
    this.#link = { ...lease, settings, stop };

    let told: AuthState | undefined;
    const tell = (): void => this.#fire('postern-change', { ...(told = client.getState()), client });
    const subscriptions = [
      client.subscribe(() => {
        this.#render();
        if (client.getState() !== told) tell();
      }),
      client.on('login', (event) => this.#fire('postern-login', event)),
      client.on('logout', (event) => this.#fire('postern-logout', event)),
      client.on('error', (error) => this.#fire('postern-error', inAttributeTerms(error))),
    ];
    // Once more for the scripts further down the page, which do not listen yet.
    document.addEventListener('DOMContentLoaded', tell);
    signal.addEventListener('abort', () => {
      document.removeEventListener('DOMContentLoaded', tell);
      for (const unsubscribe of subscriptions) unsubscribe();
    });

    this.#isOnCallback = this.#isFinishing = settings.isCallbackPage || client.hasCallback();
    if (this.#isOnCallback) {
      lease.becomeSpeaker();
      const home = settings.login.returnTo ?? (settings.isCallbackPage ? '/' : undefined);
      void finishSignIn(client, home, signal).then(() => {
        this.#isFinishing = false;
        this.#render();
      });
    }
    this.#render();
    tell();
  }

  async #press(): Promise<void> {
    this.#update();
    if (!this.#link) return;
    const { client, settings, stop } = this.#link;
    const { user, flow } = client.getState();
    this.#link.becomeSpeaker();
    if (user) return void client.logout(settings.logout);

    const { scopes, params, returnTo } = settings.login;
    // With no options, the client repeats the sign-in that failed here, and so keeps its destination.
    const isRetry = settings.isCallbackPage || (this.#isOnCallback && flow.status === 'failed');
    if (isRetry) return void client.login({ scopes, params });
    const result = await client.login({
      ...settings.login,
      returnTo: returnTo ?? location.href,
      // The visitor has no other button to turn to.
      popup: { fallback: 'redirect' },
    });
    if (result.ok && returnTo && !stop.signal.aborted) location.assign(returnTo);
  }

  #render(): void {
    if (!this.#link) return;
    const state = this.#link.client.getState();
    const picture = pictureOf(state, this.#isFinishing);
    this.dataset.status = state.status;
    this.#show(this.#link.isSpeaker() ? picture : { ...picture, message: undefined, error: null });
  }

  #fire<Type extends keyof PosternLoginEvents>(type: Type, detail: PosternLoginEvents[Type]['detail']): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

function pictureOf({ status, user, flow, error }: AuthState, isFinishing: boolean): Picture {
  if (isFinishing) return { message: 'exchanging' };
  if (status === 'loading') return { message: 'loading' };
  const message: Text | undefined =
    flow.status === 'idle' || flow.status === 'failed' ? undefined : flow.status;
  // A spent callback is no fault for a user who is signed in.
  const isHarmless = user && error?.code === 'invalid_state';
  return {
    user,
    hasButton: true,
    isBusy: message === 'waiting' || message === 'exchanging',
    message,
    error: error && !isHarmless ? inAttributeTerms(error) : null,
  };
}
