import { readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Errno } from '../../src/emulate/index.js';
import { Folders } from '../../src/node/emulate/folders.js';
import { scratch } from '../support/cli.js';

function setUp(named = 'open') {
  const made = scratch({
    'open/a': 'inside',
    'open/deep/b': 'below',
    secret: 'outside',
    'root/usr/lib/libc.so.6': 'library',
    'root/secret': 'of the sysroot',
  });
  const path = (name = '') => `${realpathSync(made())}/${name}`;
  symlinkSync('/usr/lib', path('root/lib'));
  symlinkSync('../../../../secret', path('root/usr/lib/up'));
  symlinkSync(path('secret'), path('root/usr/lib/out'));
  const files = new Folders([path(named)], path('root'));
  const at = (name, from = files.initial.folder) => ({ from, path: name });
  const read = (name, from?) => {
    const [file, bytes] = [files.open(at(name, from), { reads: true }), Buffer.alloc(99)];
    const count = file.read(bytes, 0);
    file.close?.();
    return bytes.toString('latin1', 0, count);
  };
  return { path, files, at, read };
}

function failure(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof Errno) return error.code;
    throw error;
  }
}

const CREATE = { reads: false, writes: true, creates: true, mode: 0o600 };

describe('a sysroot', () => {
  test('is looked in first, and its links stay inside it', () => {
    const { path, files, at, read } = setUp();
    expect(['/lib/libc.so.6', '/lib/up', '/../secret', path('open/a')].map((name) => read(name))).toEqual([
      'library',
      'of the sysroot',
      'of the sysroot',
      'inside',
    ]);
    expect(failure(() => read('/lib/out'))).toBe('ENOENT');
    expect(read('../lib/libc.so.6', files.find(at('/lib'), true))).toBe('library');
    expect(read(path('open/a').slice(1), files.find(at('/'), true))).toBe('inside');
    expect(files.find(at('/lib/libc.so.6'), true).path()).toBe('/usr/lib/libc.so.6');
  });

  test('cannot be changed', () => {
    const { path, files, at } = setUp();
    const library = at('/lib/libc.so.6');
    const opened = files.open(library, { reads: true });
    const changes = [
      () => files.open(library, { reads: true, writes: true }),
      () => files.open(library, { reads: true, truncates: true }),
      () => files.open(at('/lib/new'), CREATE),
      () => files.makeFolder(at('/lib/new'), 0o700),
      () => files.makeSymbolicLink(at('/lib/new'), 'a'),
      () => files.remove(library, false),
      () => files.rename(library, at('/lib/new'), true),
      () => files.find(library, true).changeMode(0),
      () => files.find(library, true).setTimes(0n, 0n),
      () => files.find(library, true).checkAccess(2),
      () => opened.node.changeMode(0),
    ];
    expect(changes.map(failure)).toEqual(changes.map(() => 'EROFS'));
    expect(failure(() => files.makeHardLink(at(path('open/new')), files.find(library, true)))).toBe('EXDEV');
    expect(failure(() => files.rename(library, at(path('open/new')), true))).toBe('EXDEV');
    opened.close();
  });

  test('cannot be swapped for a link', () => {
    const { path, files, at, read } = setUp('');
    const link = at(path('root'));
    files.rename(link, at(path('moved')), true);
    expect(failure(() => files.makeSymbolicLink(link, '.')) ?? failure(() => read('/secret'))).toBe('ENOENT');
  });
});

describe('the named folders', () => {
  test('are not left by a link that the program makes, nor by a folder that it holds', () => {
    const { path, files, at, read } = setUp();
    const deep = files.find(at(path('open/deep')), true);
    files.makeSymbolicLink(at('out', deep), '../..');
    files.makeSymbolicLink(at('dangling', deep), '../../new');
    const attempts = [
      () => read('out/secret', deep),
      () => read('out/missing', deep),
      () => read('../../secret/x', deep),
      () => files.open(at('out', deep), { reads: true }),
      () => files.open(at('dangling', deep), CREATE),
      () => files.find(at('out', deep), true).changeMode(0o777),
      () => files.makeHardLink(at('hard', deep), files.find(at('out/secret', deep), true)),
      () => files.rename(at('b', deep), at('out/b', deep), true),
      () => files.rename(at(path('open')), at('moved', deep), true),
      () => files.remove(at(path('open')), true),
    ];
    expect(attempts.map(failure)).toEqual(attempts.map(() => 'EACCES'));
    files.rename(at(path('open/deep')), at(path('open/moved')), true);
    files.makeSymbolicLink(at(path('open/deep')), '..');
    expect([read('b', deep), failure(() => read('secret', deep))]).toEqual(['below', 'ENOENT']);
    expect(readdirSync(path()).sort()).toEqual(['open', 'root', 'secret']);
  });

  test('exist for mkdir, as do the folders above them', () => {
    const { path, files, at } = setUp();
    expect(['open', '', 'new'].map((name) => failure(() => files.makeFolder(at(path(name)), 0o700)))).toEqual([
      'EEXIST',
      'EEXIST',
      'EACCES',
    ]);
  });

  test('get no set-user-ID file', () => {
    const { path, files, at } = setUp();
    const node = files.find(at(path('open/a')), true);
    node.changeMode(0o6755);
    expect(node.status().mode & 0o7777).toBe(0o755);
  });
});
