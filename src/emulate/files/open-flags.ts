/** The flags of `open` on AArch64. */
export const OPEN = {
  accessMode: 3,
  readOnly: 0,
  writeOnly: 1,
  readWrite: 2,
  create: 0o100,
  exclusive: 0o200,
  truncate: 0o1000,
  append: 0o2000,
  nonBlocking: 0o4000,
  folder: 0o40000,
  noFollow: 0o100000,
  closeOnExec: 0o2000000,
  pathOnly: 0o10000000,
  unnamed: 0o20000000,
};

export function allows({ flags }: { readonly flags: number }, direction: 'read' | 'write'): boolean {
  const only = direction === 'read' ? OPEN.readOnly : OPEN.writeOnly;
  return !(flags & OPEN.pathOnly) && [only, OPEN.readWrite].includes(flags & OPEN.accessMode);
}
