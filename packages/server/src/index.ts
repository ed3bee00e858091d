export { appleClientSecret, type AppleSecretOptions } from './apple.ts';
export { toNodeHandler, type NodeHandler } from './node.ts';
export type { Api, AuthServerOptions, Lifetimes, VerifiedUser } from './options.ts';
export { createAuthServer, type AuthServer, type RequestLike, type ServerSession } from './server.ts';
export { memoryStore } from './storage/memory-store.ts';
export type { NewEntry, SessionStore } from './storage/store.ts';
