import type { IncomingMessage, ServerResponse } from 'node:http';
import { isObject } from '@postern/core/internal';
import { badRequest, errorReply } from './http.ts';
import type { AuthServer } from './server.ts';

/** What Express and its body parsers add. */
type NodeRequest = IncomingMessage & { originalUrl?: string; body?: unknown };

export type NodeHandler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

/** Serves the routes in `node:http` or Express. Other paths go to `next`, or get a 404 without one. */
export function toNodeHandler(server: Pick<AuthServer, 'url' | 'handler'>): NodeHandler {
  const { origin, pathname } = new URL(server.url);
  const prefix = `${pathname}/`;

  async function serve(incoming: NodeRequest, outgoing: ServerResponse, path: string): Promise<void> {
    const gone = new AbortController();
    outgoing.once('close', () => outgoing.writableFinished || gone.abort());
    const request = path.startsWith('/') && toRequest(incoming, origin + path, gone.signal);
    const response = request
      ? await server.handler(request)
      : errorReply(badRequest('The method, path or headers are malformed.'));
    // The rest of a refused upload is not worth reading.
    if (!incoming.complete && !response.ok) outgoing.setHeader('connection', 'close');
    await send(response, outgoing, gone.signal);
  }

  return (incoming: NodeRequest, outgoing, next) => {
    const path = incoming.originalUrl ?? incoming.url ?? '';
    if (next && !path.startsWith(prefix)) return next();
    // Only a stream that broke half-way gets here, and a cut connection is how HTTP says so.
    serve(incoming, outgoing, path).catch(() => outgoing.destroy());
  };
}

function toRequest(incoming: NodeRequest, url: string, signal: AbortSignal): Request | undefined {
  const { method = 'GET' } = incoming;
  try {
    const headers = new Headers();
    for (const [name, value = []] of Object.entries(incoming.headers)) {
      if (!name.startsWith(':')) for (const each of [value].flat()) headers.append(name, each);
    }
    const isAnnounced = headers.has('transfer-encoding') || Number(headers.get('content-length')) > 0;
    const hasBody = method !== 'GET' && method !== 'HEAD' && (isAnnounced || incoming.httpVersionMajor > 1);
    if (!hasBody) headers.delete('content-length');
    const body = !hasBody
      ? null
      : incoming.readableEnded
        ? rebuild(incoming.body, headers)
        : stream(incoming);
    const init: RequestInit & { duplex: 'half' } = { method, headers, body, signal, duplex: 'half' };
    return new Request(url, init);
  } catch {
    return undefined;
  }
}

function stream(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  const chunks = incoming[Symbol.asyncIterator]() as AsyncIterator<Uint8Array, undefined>;
  return new ReadableStream(
    {
      async pull(controller) {
        const { value } = await chunks.next();
        if (value) controller.enqueue(value);
        else controller.close();
      },
    },
    { highWaterMark: 0 },
  );
}

/** A body parser has read the stream, so its result is written out again. */
function rebuild(parsed: unknown, headers: Headers): BodyInit {
  headers.delete('content-length');
  headers.delete('content-encoding');
  if (parsed instanceof Uint8Array) return parsed as Uint8Array<ArrayBuffer>;
  if (typeof parsed === 'string') return parsed;
  const isForm = headers.get('content-type')?.toLowerCase().includes('x-www-form-urlencoded');
  return isForm ? new URLSearchParams(formFields(parsed, '')) : JSON.stringify(parsed);
}

function formFields(value: unknown, name: string): string[][] {
  if (Array.isArray(value)) {
    return value.flatMap((each, index) => formFields(each, isObject(each) ? `${name}[${index}]` : name));
  }
  if (!isObject(value)) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, each]) => formFields(each, name ? `${name}[${key}]` : key));
}

async function send(response: Response, outgoing: ServerResponse, gone: AbortSignal): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === 'set-cookie') outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  }
  // An event stream may stay silent for long.
  if (response.headers.get('content-type')?.startsWith('text/event-stream')) outgoing.flushHeaders();

  let resume: (() => void) | undefined;
  outgoing.on('drain', () => resume?.()).once('close', () => resume?.());
  const sink = new WritableStream<Uint8Array>({
    write: (chunk) =>
      outgoing.write(chunk) || gone.aborted ? undefined : new Promise<void>((resolve) => (resume = resolve)),
  });
  await response.body?.pipeTo(sink, { signal: gone });
  outgoing.end();
}
