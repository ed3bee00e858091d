// A client with DPoP and PAR, which the test drives through `window.auth`.
import { createAuth, dpop, oidc, par } from '@postern/core';

declare const settings: { issuer: string };

const { issuer } = settings;
const auth = createAuth({
  provider: dpop(par(oidc({ issuer, clientId: 'spa', userinfo: true }))),
  apiOrigins: [issuer],
});
Object.assign(window, { auth });

const root = document.getElementById('root')!;
const signIn = Object.assign(document.createElement('button'), { textContent: 'Start' });
const status = document.createElement('output');
signIn.addEventListener('click', () => void auth.login());
root.append(signIn, status);

function render(): void {
  const { user, error } = auth.getState();
  status.textContent = error?.message ?? user?.name ?? 'nobody';
}
auth.subscribe(render);
render();
if (auth.hasCallback()) void auth.handleCallback();
