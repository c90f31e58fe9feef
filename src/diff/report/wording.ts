// Phrases that the forms of the report share.

export function fileName(path: string): string {
  return path.replace(/^.*[\\/]/, '');
}

/** Indented columns: the first aligned to the left, and the others to the right. */
export function alignRight(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}
