import { once } from 'node:events';
import http, { type ClientRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { getProxyForUrl } from 'proxy-from-env';
import { AslError } from '../../../grammar/index.js';
import { gunzip, isGzip, MAX_UNPACKED_BYTES } from '../../spec/index.js';

export interface DownloadOptions {
  /** How long the server may stay silent. */
  readonly timeoutSeconds: number;
  readonly onProgress?: (received: number, total: number | undefined) => void;
}

const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const HEADERS = { 'user-agent': 'asl-exec', accept: '*/*', 'accept-encoding': 'identity' };

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection broke off',
  ENOTFOUND: 'there is no such host',
  EAI_AGAIN: 'the host cannot be looked up; is there a network, or must HTTPS_PROXY be set?',
};

/** Without a password, or a query that may hold a token. */
export function shownUrl({ origin, pathname }: URL): string {
  return origin + pathname;
}

export class DownloadError extends AslError {
  constructor(
    url: URL,
    reason: string,
    readonly status?: number,
  ) {
    super({ kind: 'input', message: `cannot download ${shownUrl(url)}: ${reason}` });
  }
}

function proxyFor(url: URL): URL | undefined {
  // A proxy given with no scheme speaks plain HTTP, as for curl; the library would assume the target's scheme.
  const found = getProxyForUrl(url.href);
  const isBare = Object.entries(process.env).some(
    ([name, value]) => /_proxy$/i.test(name) && `${url.protocol}//${value}` === found,
  );
  const text = isBare ? found.replace(/^https:/, 'http:') : found;
  if (text === '') return undefined;
  // These end an address's host, so the start of the password would be taken for the proxy's port.
  if (/^\w+:\/\/[^@]*[/?#].*@/.test(text))
    throw new DownloadError(url, "in the proxy's name and password, write / as %2F, ? as %3F and # as %23");
  if (URL.canParse(text) && /^https?:/i.test(text)) return new URL(text);
  throw new DownloadError(url, 'the proxy that the environment names is not an http:// or https:// address');
}

function credentials(header: string, { username, password }: URL): OutgoingHttpHeaders {
  if (username === '') return {};
  // A % that starts no escape stands for itself.
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return { [header]: `Basic ${btoa(bytes)}` };
}

function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}

function send(server: URL, options: https.RequestOptions): ClientRequest {
  const client = server.protocol === 'https:' ? https : http;
  return client.request({ host: hostOf(server), port: server.port, ...options }).end();
}

async function tunnel(url: URL, proxy: URL, signal: AbortSignal): Promise<Socket> {
  const path = `${url.hostname}:${url.port || 443}`;
  const headers = { host: path, ...credentials('proxy-authorization', proxy) };
  const [{ statusCode, statusMessage }, socket] = (await once(
    send(proxy, { method: 'CONNECT', path, headers, signal }),
    'connect',
  )) as [IncomingMessage, Socket];
  if (statusCode === 200) return socket;
  socket.destroy();
  throw new Error(`it answered ${statusCode} ${statusMessage}`);
}

async function open(url: URL, proxy: URL | undefined, signal: AbortSignal): Promise<IncomingMessage> {
  const headers = { ...HEADERS, host: url.host, ...credentials('authorization', url) };
  const options = { path: url.pathname + url.search, headers, signal };
  let request: ClientRequest;
  if (!proxy) {
    request = send(url, options);
  } else if (url.protocol === 'http:') {
    const both = { ...headers, ...credentials('proxy-authorization', proxy) };
    request = send(proxy, { ...options, path: url.origin + options.path, headers: both });
  } else {
    const [socket, host] = [await tunnel(url, proxy, signal), hostOf(url)];
    const createConnection = (): Socket => connectTls({ socket, host, servername: isIP(host) ? undefined : host });
    request = send(url, { ...options, createConnection });
  }
  // Later errors reach the response too, and must not go unhandled here.
  request.on('error', () => {});
  return ((await once(request, 'response')) as [IncomingMessage])[0];
}

async function readBody(
  response: IncomingMessage,
  onChunk: (received: number, total?: number) => void,
): Promise<Uint8Array> {
  const total = Number(response.headers['content-length']) || undefined;
  const chunks: Buffer[] = [];
  let received = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    received += chunk.length;
    if (Math.max(received, total ?? 0) > MAX_UNPACKED_BYTES)
      throw new Error(`it is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB`);
    chunks.push(chunk);
    onChunk(received, total);
  }
  return Buffer.concat(chunks);
}

/** Servers label a `.tar.gz` as gzip-encoded both when they have compressed it again and when they have not. */
async function withoutSecondGzip(url: URL, bytes: Uint8Array): Promise<Uint8Array> {
  const inner = await gunzip({ path: shownUrl(url), bytes });
  return isGzip(inner) || (inner[0] === 0x50 && inner[1] === 0x4b) || inner[0] === 0x3c ? inner : bytes;
}

/** The body, or where the server redirects to. */
async function fetchOnce(url: URL, { timeoutSeconds, onProgress }: DownloadOptions): Promise<Uint8Array | URL> {
  const proxy = proxyFor(url);
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(timeoutSeconds * 1000, 2 ** 31 - 1));
  let received = 0;
  try {
    const response = await open(url, proxy, controller.signal);
    const { statusCode = 0, statusMessage, headers } = response;
    if (statusCode !== 200) response.destroy();
    if (REDIRECTS.includes(statusCode) && headers.location) return new URL(headers.location, url);
    if (statusCode !== 200)
      throw new DownloadError(url, `the server answered ${statusCode} ${statusMessage}`, statusCode);
    const bytes = await readBody(response, (count, total) => {
      received = count;
      timer.refresh();
      onProgress?.(count, total);
    });
    return /gzip/i.test(headers['content-encoding'] ?? '') && isGzip(bytes)
      ? await withoutSecondGzip(url, bytes)
      : bytes;
  } catch (error) {
    if (error instanceof AslError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    const reason = controller.signal.aborted ? `nothing came for ${timeoutSeconds} s` : (REASONS[code] ?? message);
    const through = proxy ? `through the proxy ${proxy.host}, ` : '';
    throw new DownloadError(url, `${through}${reason}${received > 0 ? ` after ${received} bytes` : ''}`);
  } finally {
    clearTimeout(timer);
  }
}

/** Into memory, so that a download which breaks off leaves nothing behind. */
export async function download(start: URL, options: DownloadOptions): Promise<Uint8Array> {
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const next = await fetchOnce(url, options);
    if (!(next instanceof URL)) return next;
    if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
      throw new DownloadError(
        url,
        `it redirects from ${url.protocol} to ${next.protocol}, which is not safe to follow`,
      );
    }
    url = next;
  }
  throw new DownloadError(start, `it redirects more than ${MAX_REDIRECTS} times`);
}
