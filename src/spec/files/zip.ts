import CRC32 from 'crc-32';
import { unzipSync } from 'fflate';
import { AslError, inputError } from '../../../grammar/index.js';
import { checkUnpackedSize, type InputFile, memberPath } from './input-file.js';

const DIRECTORY_SIGNATURE = 0x02014b50;
const CHECKSUM_OFFSET = 16;

/** fflate neither checks nor gives the members' checksums, and a damaged page must not be read as if it were whole. */
function recordedChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = 0; at + CHECKSUM_OFFSET + 4 <= bytes.length; at++) {
    if (view.getInt32(at, true) === DIRECTORY_SIGNATURE) checksums.add(view.getInt32(at + CHECKSUM_OFFSET, true));
  }
  return checksums;
}

export function unzip({ path, bytes }: InputFile, isWanted: (name: string) => boolean): InputFile[] {
  let size = 0;
  try {
    const members = unzipSync(bytes, {
      filter({ name, originalSize }): boolean {
        if (!isWanted(name)) return false;
        size += originalSize;
        checkUnpackedSize(path, size);
        return true;
      },
    });
    const checksums = recordedChecksums(bytes);
    return Object.entries(members).map(([name, content]) => {
      if (!checksums.has(CRC32.buf(content))) throw new Error(`the checksum of ${name} is wrong`);
      return { path: memberPath(path, name.replaceAll('\\', '/')), bytes: content };
    });
  } catch (error) {
    if (error instanceof AslError) throw error;
    throw inputError(`${path} is cut off, corrupt or encrypted: ${(error as Error).message}`);
  }
}
