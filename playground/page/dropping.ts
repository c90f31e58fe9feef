import type { DroppedFile } from '../protocol.js';

async function filesIn(folder: FileSystemDirectoryEntry): Promise<DroppedFile[]> {
  const reader = folder.createReader();
  const found: DroppedFile[] = [];
  // A reader gives its entries in batches, and an empty one at the end.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
      if (entry.isDirectory) found.push(...(await filesIn(entry as FileSystemDirectoryEntry)));
      else {
        const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
        found.push({ path: entry.fullPath.slice(1), blob, isFromFolder: true });
      }
    }
  }
}

export function asDropped(file: File): DroppedFile {
  return { path: file.name, blob: file };
}

/** Takes files and folders dropped anywhere on the page. */
export function acceptDrops(receive: (files: Promise<DroppedFile[]>) => void): void {
  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', () => classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
    if (items.length === 0) return;
    event.preventDefault();
    const groups = items.map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry as FileSystemDirectoryEntry) : [asDropped(item.getAsFile()!)];
    });
    receive(Promise.all(groups).then((all) => all.flat()));
  });
}
