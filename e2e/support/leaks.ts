import type { Page } from '@playwright/test';
import type { Demo } from './index.ts';

/** All that a script in the page can read of the browser's stores, by store. */
export function readStores(page: Page): Promise<Record<string, string>> {
  return page.evaluate(async () => {
    const settle = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error!);
      });
    const records: unknown[] = [];
    for (const { name } of await indexedDB.databases()) {
      const database = await settle(indexedDB.open(name!));
      for (const table of Array.from(database.objectStoreNames)) {
        const store = database.transaction(table).objectStore(table);
        records.push(await Promise.all([settle(store.getAllKeys()), settle(store.getAll())]));
      }
      database.close();
    }
    return {
      localStorage: JSON.stringify(localStorage),
      sessionStorage: JSON.stringify(sessionStorage),
      indexedDB: JSON.stringify(records),
      cookies: document.cookie,
      page: document.documentElement.outerHTML + JSON.stringify(history.state),
    };
  });
}

/**
 * Records the headers and the body of each reply from the demo's server, by request. It listens at the
 * server, since a browser gives up no body of a redirect or of a popup that has closed.
 */
export function recordReplies({ site, server }: Demo): Record<string, string> {
  const replies: Record<string, string> = {};
  site.mount('/auth/', (request, response) => {
    const name = `${Object.keys(replies).length}: ${request.method} ${request.url!.split('?')[0]}`;
    replies[name] = '';
    const write = response.write.bind(response) as (chunk: Uint8Array) => boolean;
    response.write = (chunk: Uint8Array) => {
      replies[name] += Buffer.from(chunk).toString();
      return write(chunk);
    };
    response.once('close', () => (replies[name] += JSON.stringify(response.getHeaders())));
    server(request, response);
  });
  return replies;
}

/** The names of the texts that hold a token which either provider has issued. */
export function findTokens({ provider, partner }: Demo, texts: Record<string, string>): string[] {
  const tokens = [...provider.log.issuedTokens, ...partner.log.issuedTokens];
  return Object.keys(texts).filter((name) => tokens.some((token) => texts[name]!.includes(token)));
}
