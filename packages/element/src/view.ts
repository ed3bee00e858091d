import type { AuthError, AuthState } from '@postern/core';
import { STYLES } from './styles.ts';

/** Every fixed text, by the name of the slot that replaces it. */
const TEXTS = {
  'sign-in': 'Sign in',
  'sign-out': 'Sign out',
  'signed-in-as': 'Signed in as',
  loading: 'Checking your session…',
  waiting: 'Waiting for you to sign in…',
  exchanging: 'Signing you in…',
  cancelled: 'The sign-in was cancelled.',
};

export type Text = keyof typeof TEXTS;

export interface Picture {
  user?: AuthState['user'];
  hasButton?: boolean;
  isBusy?: boolean;
  message?: Text;
  error?: AuthError | null;
}

/** Builds the shadow tree with no markup and no `<style>`, which a strict content security policy would block. */
export function createView(root: ShadowRoot, onPress: () => void): (picture: Picture) => void {
  // jsdom has none.
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
  }

  const name = part('bdi', 'name');
  const greeting = part('span', 'user', slot('signed-in-as'), ' ', name);
  // One button serves both ways, so that it keeps the focus.
  const button = part('button', 'button');
  const row = part('div', 'row', greeting, button);
  const status = part('p', 'status');
  const alert = part('p', 'error');
  button.setAttribute('type', 'button');
  greeting.id = 'user';
  button.addEventListener('click', onPress);
  status.setAttribute('role', 'status');
  alert.setAttribute('role', 'alert');
  root.append(row, status, alert);

  return ({ user, hasButton, isBusy = false, message, error }) => {
    row.hidden = !hasButton;
    greeting.hidden = !user;
    button.setAttribute('aria-describedby', user ? greeting.id : '');
    button.setAttribute('aria-busy', String(isBusy));
    showSlot(button, user ? 'sign-out' : 'sign-in');
    showSlot(status, message);
    showText(name, user ? (user.name ?? user.email ?? user.id) : '');
    showText(alert, error?.message ?? '');
  };
}

function part(tag: string, name: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('part', name);
  element.append(...children);
  return element;
}

function slot(name: Text): HTMLSlotElement {
  return Object.assign(document.createElement('slot'), { name, textContent: TEXTS[name] });
}

// Both leave an unchanged node alone, since a live region is read out again at each write.

function showSlot(parent: HTMLElement, name: Text | undefined): void {
  if (parent.querySelector('slot')?.name !== name) parent.replaceChildren(...(name ? [slot(name)] : []));
}

function showText(parent: HTMLElement, text: string): void {
  if (parent.textContent !== text) parent.textContent = text;
}
