import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AslError, inputError, isError } from '../../../grammar/index.js';
import { headOf, isArchiveName, isGzip, type Layer } from '../../spec/index.js';
import { readInputs, readSpecBytes } from '../spec-files/index.js';
import { DownloadError, type DownloadOptions, download, shownUrl } from './download.js';
import { NAME_PREFIX, namesOf, namesUpTo, OLDEST_RELEASE, RELEASE_NAME } from './names.js';
import { releasePath, setDefaultRelease, writeWhole } from './store.js';

const ARMS_FOLDER = 'https://developer.arm.com/-/cdn-downloads/permalink/Exploration-Tools-A64-ISA/ISA_A64';
/** What a server answers for a file that it does not have. */
const ABSENT = [403, 404, 410];
const BROWSER_ADVICE = "fetch the archive in a browser, and give 'asl get' the file";

export interface GetOptions extends DownloadOptions {
  readonly onDownload?: (url: string) => void;
  /** The server does not have the archive that was last asked for, and another name will be tried. */
  readonly onAbsent?: () => void;
}

interface Fetched {
  /** For messages. */
  readonly origin: string;
  readonly fileName: string;
  readonly bytes: Uint8Array;
}

async function fetchUrl(text: string, options: GetOptions): Promise<Fetched> {
  if (!URL.canParse(text) || !/^https?:/i.test(text))
    throw inputError(`'${text}' is not an http:// or https:// address`);
  const url = new URL(text);
  options.onDownload?.(shownUrl(url));
  return { origin: shownUrl(url), fileName: basename(url.pathname), bytes: await download(url, options) };
}

/** Undefined unless a web page came in place of the archive. */
function webPageFault({ origin, bytes }: Fetched): string | undefined {
  const head = headOf({ path: origin, bytes });
  if (!/^\s*<(!doctype html|html|head|body|\?xml[^>]*>\s*<(!doctype )?html)/i.test(head)) return undefined;
  const title = /<title[^>]*>([^<]{1,80})/i.exec(head)?.[1]?.trim();
  return `${origin} is a web page${title ? ` ("${title}")` : ''} and not an archive`;
}

/** The archive, or how the server showed that it has none. Any other failure must not lead to an older release. */
async function fetchIfThere(name: string, options: GetOptions): Promise<Fetched | string> {
  const folder = (process.env.ASL_RELEASES_URL || ARMS_FOLDER).replace(/\/+$/, '');
  try {
    const fetched = await fetchUrl(`${folder}/${NAME_PREFIX}${name}.tar.gz`, options);
    return webPageFault(fetched) ?? fetched;
  } catch (error) {
    if (error instanceof DownloadError && ABSENT.includes(error.status ?? 0)) return error.diagnostic.message;
    throw error;
  }
}

/** The first of `names` that the server has, or what it said of each. */
async function fetchFirst(names: readonly string[], options: GetOptions): Promise<Fetched | string[]> {
  const refusals: string[] = [];
  for (const name of names) {
    if (refusals.length > 0) options.onAbsent?.();
    const answer = await fetchIfThere(name, options);
    if (typeof answer !== 'string') return answer;
    refusals.push(answer);
  }
  return refusals;
}

async function fetchNamed(release: string, options: GetOptions): Promise<Fetched> {
  const answer = await fetchFirst(namesOf(release), options);
  if (!Array.isArray(answer)) return answer;
  const advice = "only recent releases are there, so for another give its address or the file from Arm's website";
  throw inputError(`${answer[0]}; ${advice}`);
}

async function fetchNewest(options: GetOptions): Promise<Fetched> {
  const answer = await fetchFirst(namesUpTo(new Date()), options);
  if (!Array.isArray(answer)) return answer;
  const cause = answer.at(-1) ?? "this computer's date is before it";
  throw inputError(`found no release from today back to ${OLDEST_RELEASE} (${cause}); ${BROWSER_ADVICE}`);
}

function fetchFile(path: string): Fetched {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw inputError(`${path} is a folder; 'asl use ${path}' makes it the default`);
  const [{ bytes, problem }] = readInputs(path) as [ReturnType<typeof readInputs>[number]];
  if (problem) throw inputError(problem);
  return { origin: path, fileName: basename(path), bytes };
}

function fetchAny(source: string | undefined, options: GetOptions): Promise<Fetched> | Fetched {
  if (source === undefined) return fetchNewest(options);
  if (/^file:\/\/\//i.test(source)) return fetchFile(fileURLToPath(source));
  if (/^[a-z]+:\/\//i.test(source)) return fetchUrl(source, options);
  const release = source.replace(NAME_PREFIX, '');
  if (RELEASE_NAME.test(release)) return fetchNamed(release, options);
  if (existsSync(source) || /[./\\]/.test(source)) return fetchFile(source);
  throw inputError(`'${source}' is not a release such as 2025-12, an address or a file`);
}

/** A name that is safe in the data folder, and that says what kind of archive it is. */
function keptName(fetched: Fetched): string {
  const { origin, fileName, bytes } = fetched;
  if (bytes.length === 0) throw inputError(`${origin} is empty`);
  const fault = webPageFault(fetched);
  if (fault) throw inputError(`${fault}; ${BROWSER_ADVICE}`);
  const name =
    fileName
      .replace(/[^\w.-]+/g, '_')
      .replace(/^\.+/, '')
      .slice(-150) || 'release';
  if (isArchiveName(name)) return name;
  if (isGzip(bytes)) return `${name}.tar.gz`;
  return headOf({ path: origin, bytes }).startsWith('PK') ? `${name}.zip` : `${name}.tar`;
}

/** Refuses a layer that would be of no use as a default. */
export function checkUsable(origin: string, layer: Layer): void {
  const instructions = layer.flatMap((file) => file.instructions);
  if (instructions.some(({ diagnostics }) => !diagnostics.some(isError))) return;
  const fault = instructions.flatMap(({ diagnostics }) => diagnostics).find(isError);
  throw fault ? new AslError(fault) : inputError(`${origin} holds no instruction page`);
}

/** Fetches a release by name, address or file, or else the newest. Only one that loads is kept, and it becomes the default. */
export async function getRelease(
  source: string | undefined,
  options: GetOptions,
): Promise<{ path: string; layer: Layer }> {
  const fetched = await fetchAny(source, options);
  const { origin, bytes } = fetched;
  const path = releasePath(keptName(fetched));
  let layer: Layer;
  try {
    layer = await readSpecBytes({ path, bytes });
    checkUsable(origin, layer);
  } catch (error) {
    if (!(error instanceof AslError)) throw error;
    throw inputError(`${error.diagnostic.message.replaceAll(path, origin)}; nothing was kept`);
  }
  writeWhole(path, bytes);
  setDefaultRelease(path);
  return { path, layer };
}
