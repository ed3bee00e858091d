import { assertOption } from '../errors.ts';
import { isSameRoute } from '../flow/callback-url.ts';
import { page } from '../platform.ts';
import type { Plugin, PluginHost } from '../plugin.ts';
import { currentSession } from './common.ts';

export interface FrontChannelLogoutOptions {
  /** The path of the `frontchannel_logout_uri` that the provider knows. Default: `/front-channel-logout`. */
  path?: string;
  /** For a provider that sends `sid` alone. An `iss` that is sent is still checked. */
  allowMissingIssuer?: boolean;
}

/**
 * Signs out every tab when the provider loads `path` and names this session.
 * https://openid.net/specs/openid-connect-frontchannel-1_0.html#RPLogout
 */
export function frontChannelLogout({
  path = '/front-channel-logout',
  allowMissingIssuer,
}: FrontChannelLogoutOptions = {}): Plugin {
  assertOption(/^\/(?!\/)[^?#]*$/.test(path), 'path', 'a path such as /front-channel-logout');

  /** Any site can frame this page. Only the provider knows the `sid`. */
  function namesSession(host: PluginHost, params: URLSearchParams): boolean {
    const { sid, iss } = currentSession(host)?.grant.claims ?? {};
    const isIssuer = params.has('iss') ? params.get('iss') === iss : allowMissingIssuer;
    return !!sid && params.get('sid') === sid && !!isIssuer;
  }

  async function signOut(host: PluginHost, params: URLSearchParams): Promise<void> {
    const { replica } = host.session;
    const listening = new AbortController();
    // The provider may not wait long, so other tabs are asked only if storage lacks the session.
    if (!namesSession(host, params)) {
      replica.connect(listening.signal);
      await replica.sync();
      listening.abort();
    }
    if (namesSession(host, params)) await host.logout({ local: true }, 'provider');
    else host.runtime.context.log('front-channel logout ignored: `iss` and `sid` name no session here');
  }

  return {
    setUp(host) {
      const window = page();
      if (!window || !isSameRoute(window.location.href, window.location.origin + path)) return;
      void signOut(host, new URLSearchParams(window.location.search));
      // A frame that is removed in the middle of a refresh would take the new tokens with it.
      if (window.parent !== window) return 'hold';
    },
  };
}
