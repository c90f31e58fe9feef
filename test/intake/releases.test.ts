import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadSpec } from '../../src/index.js';
import { getRelease } from '../../src/node/releases/index.js';
import { defaultRelease } from '../../src/node/system/index.js';
import { asl, CLI, scratch } from '../support/cli.js';
import { DIFFERENCE, run, SUM, xmlPage } from './pages.js';

const archiveOf = async (name, text) => {
  const body = Buffer.from(text);
  return gzipSync(await packTar([{ header: { name, size: body.length }, body }]));
};
const NAME = 'ISA_A64_xml_A_profile-2025-06';
const ARCHIVE = await archiveOf(`${NAME}/sum.xml`, xmlPage(SUM));
const NO_PAGES = await archiveOf('notes.txt', 'hello');

let data: (name?: string) => string;

beforeEach(() => {
  data = scratch();
  vi.stubEnv('ASL_DATA_DIR', data());
  for (const name of Object.keys(process.env)) if (/proxy/i.test(name)) vi.stubEnv(name, '');
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

/** Starts a server on loopback, and gives its host and port. */
async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `127.0.0.1:${server.address().port}`;
}

const serve = async (handler) => `http://${await listening(http.createServer(handler))}`;
const get = (source) => getRelease(source, { timeoutSeconds: 5 });

test('a named release is fetched through redirects, and becomes the default', async () => {
  const origin = await serve(({ url }, response) => {
    if (url === `/arm/${NAME}.tar.gz`) response.writeHead(302, { location: '../cdn/1?token=2' }).end();
    else response.writeHead(url === '/cdn/1?token=2' ? 200 : 404).end(ARCHIVE);
  });
  vi.stubEnv('ASL_RELEASES_URL', `${origin}/arm`);
  const { path } = await get('2025-06');
  expect([path, defaultRelease(), readFileSync(path)]).toEqual([data(`releases/${NAME}.tar.gz`), path, ARCHIVE]);
  await expect(get('2019-03')).rejects.toThrow(/404.*only recent releases/);
  expect((await loadSpec()).catalog.find('sum')).toEqual([]);
});

describe('with no release named', () => {
  /** A mirror whose answer for a release is `answers[release]`, and otherwise 404. Gives the releases asked for. */
  async function mirror(today, answers) {
    const asked = [];
    const origin = await serve(({ url }, response) => {
      asked.push(/profile-(.*)\.tar\.gz$/.exec(url)[1]);
      const answer = answers[asked.at(-1)] ?? 404;
      if (typeof answer === 'number') response.writeHead(answer).end();
      else response.end(answer);
    });
    vi.stubEnv('ASL_RELEASES_URL', origin);
    if (today) vi.setSystemTime(`${today}T12:00`);
    return asked;
  }

  test.each([
    ['2026-12-01', '2026-09', '2026-12 2026-12_ASL1 2026-09'],
    ['2027-02-28', '2026-12_ASL1', '2026-12 2026-12_ASL1'],
    ['2026-05-31', '2026-03_96', '2026-03 2026-03_96'],
    ['2025-11-30', '2025-09_ASL1', '2025-09_ASL1'],
    ['2025-09-01', '2025-06', '2025-09_ASL1 2025-09_ASL0 2025-06'],
  ])('on %s, the search goes back to %s', async (today, newest, names) => {
    const asked = await mirror(today, { [newest]: ARCHIVE, '2025-03': ARCHIVE });
    expect((await get(undefined)).path).toBe(data(`releases/ISA_A64_xml_A_profile-${newest}.tar.gz`));
    expect(asked.join(' ')).toBe(names);
  });

  test('a refusal or a web page means that a release is not out', async () => {
    await mirror('2026-07-01', { '2026-06': '<html><title>Not found</title>', '2026-03': 403, '2025-12': ARCHIVE });
    expect((await get(undefined)).path).toContain('2025-12');
  });

  test.each([
    [503, '503'],
    [NO_PAGES, 'holds no A64'],
  ])('any other failure does not lead to an older release (%#)', async (answer, message) => {
    await mirror('2026-01-01', { '2025-12': answer, '2025-06': ARCHIVE });
    await expect(get(undefined)).rejects.toThrow(message);
    expect(defaultRelease()).toBeUndefined();
  });

  test('a server with none says how far the search went', async () => {
    const asked = await mirror('2025-07-01', {});
    await expect(get(undefined)).rejects.toThrow(/no release from today back to 2024-12 .*404.*in a browser/);
    expect(asked).toEqual(['2025-06', '2025-03', '2024-12']);
  });

  test('the command shows its search', async () => {
    await mirror(undefined, { '2025-06': ARCHIVE });
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [CLI, 'get']);
    expect(stderr).toMatch(/2025-09_ASL0.tar.gz\n {2}it is not there\ndownloading .*2025-06.tar.gz\n$/);
    expect(stdout).toContain('release 2025-06');
  });

  test.each([
    ['2025-09', '2025-09_ASL0'],
    ['2025-09_asl1', '2025-09_ASL1'],
    ['2026-03', '2026-03_96'],
    ['2026-09_md', '2026-09_md'],
  ])('whereas %s by name fetches %s', async (name, fetched) => {
    await mirror(undefined, { [fetched]: ARCHIVE, '2025-09_ASL1': ARCHIVE });
    expect((await get(name)).path).toContain(`${fetched}.tar.gz`);
  });
});

test.each([
  ['as it is', ARCHIVE],
  ['compressed again', gzipSync(ARCHIVE)],
])('an archive labelled as gzip-encoded may come %s', async (_, body) => {
  const origin = await serve((_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(body));
  expect((await run((await get(`${origin}/latest`)).path)).x0).toBe(42n);
});

test.each([
  ['a 404', (response) => response.writeHead(404).end(), '404 Not Found'],
  ['a web page', (response) => response.end('<!DOCTYPE html><title>Sign in</title>'), 'a web page ("Sign in")'],
  ['nothing', (response) => response.end(), 'is empty'],
  ['other text', (response) => response.end('{"error":1}'), 'not the archive'],
  ['an archive without pages', (response) => response.end(NO_PAGES), 'holds no A64'],
  ['half of an archive', (response) => response.end(ARCHIVE.subarray(0, 200)), 'cut off'],
  [
    'a broken connection',
    (response) => response.writeHead(200, { 'content-length': 9999 }).write('ab', () => response.destroy()),
    'broke off',
  ],
  ['silence', (response) => response.writeHead(200).write('ab'), 'nothing came for 0.5 s after 2 bytes'],
  [
    'a redirect to itself',
    (response) => response.writeHead(301, { location: '/a.tar.gz' }).end(),
    'more than 10 times',
  ],
  ['a redirect to a file', (response) => response.writeHead(302, { location: 'file:///a' }).end(), 'not safe'],
])('%s is refused, and the release that was there stays', async (_, respond, message) => {
  const { path } = await get(scratch({ 'a.tar.gz': ARCHIVE })('a.tar.gz'));
  const origin = await serve((_, response) => respond(response));
  await expect(getRelease(`${origin}/a.tar.gz`, { timeoutSeconds: 0.5 })).rejects.toThrow(message);
  expect([readdirSync(data('releases')), readFileSync(path), defaultRelease()]).toEqual([['a.tar.gz'], ARCHIVE, path]);
});

describe('a proxy', () => {
  test('is given the whole address and its password, unless NO_PROXY names the host', async () => {
    const origin = await serve((_, response) => response.writeHead(418).end());
    const seen = [];
    const proxy = await serve(({ url, headers }, response) => {
      seen.push(url, headers['proxy-authorization']);
      response.end(ARCHIVE);
    });
    vi.stubEnv('HTTP_PROXY', proxy.replace('//', '//me:p%40ss@'));
    await get(`${origin}/a.tar.gz`);
    expect(seen).toEqual([`${origin}/a.tar.gz`, `Basic ${btoa('me:p@ss')}`]);
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    await expect(get(`${origin}/a.tar.gz`)).rejects.toThrow('418');
  });

  test.each([
    ['100%', '100%'],
    ['a%zz%25%40', 'a%zz%@'],
    ['pé%', 'pé%'],
  ])('may have %s for its password', async (written, meant) => {
    const proxy = await serve(({ headers }, response) => {
      const given = Buffer.from(headers['proxy-authorization'].slice('Basic '.length), 'base64').toString();
      response.writeHead(given === `me:${meant}` ? 200 : 407).end(ARCHIVE);
    });
    vi.stubEnv('HTTP_PROXY', proxy.replace('//', `//me:${written}@`));
    expect((await get(`${proxy}/a.tar.gz`)).path).toBe(defaultRelease());
  });

  test.each(['#', '/', '?'])('with a bare %s in its password is told how to write it', async (sign) => {
    const proxy = await serve((_, response) => response.end(ARCHIVE));
    // Read as an address, this would name the test's own server and no user.
    vi.stubEnv('HTTP_PROXY', `${proxy}${sign}secret@${proxy.slice('http://'.length)}`);
    await expect(get(`${proxy}/a.tar.gz`)).rejects.toThrow(/^(?!.*secret).*write \/ as %2F/s);
  });

  test('that refuses a tunnel is named', async () => {
    const server = http.createServer().on('connect', (_, socket) => socket.end('HTTP/1.1 407 Who\r\n\r\n'));
    const proxy = await listening(server);
    vi.stubEnv('HTTPS_PROXY', proxy);
    await expect(get(`https://${proxy}/a.tar.gz`)).rejects.toThrow(`through the proxy ${proxy}, it answered 407`);
    expect(existsSync(data('releases'))).toBe(false);
  });

  test.skipIf(spawnSync('openssl', ['version']).error)(
    'tunnels to a server, whose certificate is checked',
    async () => {
      const keys = scratch();
      const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'];
      const newKey = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-keyout', keys('key')];
      spawnSync('openssl', ['req', '-x509', ...newKey, ...subject, '-out', keys('cert')]);
      const [key, cert] = [readFileSync(keys('key')), readFileSync(keys('cert'))];
      const target = await listening(https.createServer({ key, cert }, (_, response) => response.end(ARCHIVE)));
      const tunnels = [];
      const proxy = http.createServer().on('connect', ({ url }, socket) => {
        tunnels.push(url);
        socket.write('HTTP/1.1 200 OK\r\n\r\n');
        const onward = connect(Number(target.split(':')[1]), '127.0.0.1');
        for (const end of [socket, onward]) end.on('error', () => {});
        socket.pipe(onward).pipe(socket);
      });
      vi.stubEnv('HTTPS_PROXY', `http://${await listening(proxy)}`);
      await expect(get(`https://${target}/a.tar.gz`)).rejects.toThrow('self-signed certificate');
      const env = { ...process.env, NODE_EXTRA_CA_CERTS: keys('cert') };
      const { stdout, stderr } = await promisify(execFile)(
        process.execPath,
        [CLI, 'get', `https://${target}/a.tar.gz`],
        { env },
      );
      expect([stdout, stderr]).toEqual([expect.stringContaining('release 2025-06'), expect.stringContaining('terms')]);
      expect(tunnels).toEqual([target, target]);
    },
  );
});

test('commands load the default, which use lists, chooses and clears, and which --spec replaces', async () => {
  const folder = scratch({
    [`${NAME}.tar.gz`]: ARCHIVE,
    'mine/other.xml': xmlPage(DIFFERENCE, { id: 'OTHER', middle: '000001' }),
  });
  const { path } = await get(folder(`${NAME}.tar.gz`));
  const answer = (...args) => JSON.parse(asl(['run', '0x03e20020', '--json', ...args]).stdout);
  expect(answer().file).toBe(`${path}:${NAME}/sum.xml`);
  expect(answer('--spec', folder('mine')).status).toBe('unsupported');
  expect(answer('--spec', 'default', '--spec', folder('mine')).status).toBe('ok');
  expect(asl(['use', '--clear']).status).toBe(0);
  expect(answer().status).toBe('unsupported');
  expect(asl(['use', '2025-06']).status).toBe(0);
  expect(asl(['use']).stdout).toBe(`*  ${NAME}  ${path}\n`);
  rmSync(path);
  expect(asl(['list'])).toMatchObject({ status: 2, stderr: expect.stringContaining('asl use --clear') });
});
