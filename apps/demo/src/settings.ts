/// <reference types="vite/client" />

const env = import.meta.env as Record<string, string | undefined>;

/** `npm start` fills these in for the sample provider. README.md says how to use another. */
export const settings = {
  issuer: env.VITE_ISSUER ?? '',
  clientId: env.VITE_CLIENT_ID ?? '',
  scopes: env.VITE_SCOPES || undefined,
  apiUrl: env.VITE_API_URL,
  /** Only the sample provider has switches. */
  controlUrl: env.VITE_CONTROL_URL,
};
