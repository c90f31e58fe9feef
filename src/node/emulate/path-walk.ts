import { constants } from 'node:fs';
import { type ByteString, Errno } from '../../emulate/index.js';
import type { HostNode } from './host-nodes.js';

const MOST_LINKS = 40;

/**
 * What to do if the last name is a link. `keep` is as lstat does, which still follows it before a slash. `name` is for
 * the calls that make or remove the name itself, and `create` follows it unless a slash comes after.
 */
export type LastLink = 'follow' | 'keep' | 'name' | 'create';

/** The end of a path. */
export interface Found {
  readonly folder: HostNode;
  /** It is empty for the root. */
  readonly name: ByteString;
  /** Undefined if the folder has no such name. */
  readonly node: HostNode | undefined;
  readonly hasSlash: boolean;
}

/** Resolves one path a name at a time, as path_resolution(7) says. */
export class PathWalk {
  private links = 0;
  /** The last folder in which a name was looked for, and that name. */
  folder: HostNode;
  name: ByteString = '';
  /** The names that are left, the next one last. */
  private readonly ahead: ByteString[] = [];
  private hasSlash = false;

  constructor(
    private readonly root: HostNode,
    from: HostNode,
    path: ByteString,
    private readonly visit?: (node: HostNode) => void,
  ) {
    this.folder = from;
    if (!path.startsWith('/')) from.checkUnmoved();
    this.push(path);
  }

  /** The absolute path that was left to resolve when the walk ended. */
  get rest(): ByteString {
    return this.folder.pathOf([this.name, ...this.ahead.toReversed()].join('/')) + (this.hasSlash ? '/' : '');
  }

  private push(path: ByteString): void {
    if (path.startsWith('/')) this.folder = this.root;
    if (this.ahead.length === 0 && path.endsWith('/')) this.hasSlash = true;
    this.ahead.push(...path.split('/').filter(Boolean).reverse());
  }

  private step(): HostNode | undefined {
    const { folder, name } = this;
    if (name === '') return folder;
    if (name !== '.' && name !== '..') return folder.child(name);
    folder.checkAccess(constants.X_OK);
    if (name === '.') return folder;
    folder.parent.checkUnmoved();
    return folder.parent;
  }

  finish(last: LastLink): Found {
    for (;;) {
      this.name = this.ahead.pop() ?? '';
      const { folder, name, hasSlash } = this;
      const [node, isLast] = [this.step(), this.ahead.length === 0];
      const isLookup = last === 'follow' || last === 'keep';
      if (node) this.visit?.(node);
      if (node?.isLink && (!isLast || (hasSlash ? isLookup : last === 'follow' || last === 'create'))) {
        if (++this.links > MOST_LINKS) throw new Errno('ELOOP');
        this.push(node.readLink());
      } else if (isLast) {
        if (isLookup && hasSlash && node && !node.isFolder) throw new Errno('ENOTDIR');
        return { folder, name, node, hasSlash };
      } else if (node?.isFolder) this.folder = node;
      else throw new Errno(node ? 'ENOTDIR' : 'ENOENT');
    }
  }
}
