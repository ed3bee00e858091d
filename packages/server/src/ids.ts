import { base64url } from 'jose';

const encoder = new TextEncoder();

/** 128 random bits, as 22 characters. */
export function randomId(): string {
  return base64url.encode(crypto.getRandomValues(new Uint8Array(16)));
}

/** A short name for `parts` that is safe in a key or a cookie and does not show them. */
export async function digest(...parts: unknown[]): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', encoder.encode(JSON.stringify(parts)));
  return base64url.encode(new Uint8Array(hash, 0, 16));
}

/** Takes the same time wherever the two differ. */
export function isSameSecret(a: string, b: string): boolean {
  let difference = a.length ^ b.length;
  for (let i = 0; i < a.length; i++) difference |= a.charCodeAt(i) ^ b.charCodeAt(i);
  return difference === 0;
}
