import { statSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { MatphiError, type ErrorCode } from '../../engine/errors.js';
import { ROLE_NAMES } from '../../engine/matrix.js';
import { reportFailure } from '../failure.js';
import { printNote, printWarning } from '../output/messages.js';
import { chunksOf, nameOf, STANDARD_INPUT } from '../reading/bytes.js';
import { fileOptionsOf, isFamily, readCodeFile, type CodeFlags } from '../reading/code-argument.js';
import { inFile } from '../reading/place.js';
import type { CatalogClient, Registration } from './catalog-client.js';
import type { CatalogFlags } from './catalog-options.js';
import { dumpEntries, isDump, type Chunks } from './dump-file.js';
import { sendEntries } from './send-entries.js';

export interface ImportFlags extends CodeFlags, CatalogFlags {
  readonly name?: string;
  readonly description?: string;
  readonly tag?: string[];
  readonly trustAnalyses?: boolean;
}

export interface Outcome {
  readonly source: string;
  readonly code?: Registration['code'] | null;
  readonly created: boolean;
  readonly error: ErrorCode | null;
}

/** After any other error, the remaining files would fail in the same way. */
const FAULTS_OF_A_FILE: readonly ErrorCode[] = ['BAD_USER_INPUT', 'NAME_TAKEN', 'LIMIT_EXCEEDED'];

/** Yields what became of each code of a family, a file or a dump. Refusals go to standard error. */
export async function* importSource(
  client: CatalogClient,
  source: string,
  flags: ImportFlags,
): AsyncGenerator<Outcome, void, void> {
  try {
    if (isFamily(source)) {
      // With a field given apart, the server's name for the code says more than the text does.
      const name = flags.name ?? (flags.fieldSize === undefined ? source : undefined);
      return yield await register(client, source, flags, { name, family: source });
    }
    if (await isDumpOnDisk(source))
      return yield* importDump(client, source, chunksOf(source), flags);
    const bytes = await readCodeFile(source);
    if (isDump(bytes)) return yield* importDump(client, source, [bytes], flags);
    const path = source === STANDARD_INPUT ? undefined : source;
    const file = {
      base64: bytes.toString('base64'),
      name: path && basename(path),
      ...fileOptionsOf(flags),
    };
    yield await register(client, source, flags, {
      name: flags.name ?? (path && parse(path).name),
      file,
    });
  } catch (error) {
    yield refused(source, error);
  }
}

/** A file can be read twice, unlike a pipe, so a dump there is streamed and may be of any size. */
async function isDumpOnDisk(path: string): Promise<boolean> {
  if (path === STANDARD_INPUT || !statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  for await (const chunk of chunksOf(path)) return isDump(chunk);
  return false;
}

async function register(
  client: CatalogClient,
  source: string,
  flags: ImportFlags,
  given: object,
): Promise<Outcome> {
  const { description, tag: tags, ordering, fieldSize, fieldPolynomial, messagePositions } = flags;
  const options = { description, tags, ordering, fieldSize, fieldPolynomial, messagePositions };
  const { code, created, role, warnings } = await client.register({ ...options, ...given });
  if (role && role !== (flags.role ?? 'PARITY_CHECK')) {
    printNote(`${nameOf(source)}: Read as the ${ROLE_NAMES[role]}.`);
  }
  for (const warning of warnings) printWarning(`${nameOf(source)}: ${warning}`);
  return { source, code, created, error: null };
}

async function* importDump(
  client: CatalogClient,
  source: string,
  chunks: Chunks,
  flags: ImportFlags,
): AsyncGenerator<Outcome, void, void> {
  if (flags.name ?? flags.description ?? flags.tag) {
    printWarning(
      `${nameOf(source)}: The codes of a dump keep their own names, descriptions and tags.`,
    );
  }
  const entries = dumpEntries(chunks, flags.trustAnalyses === true);
  for await (const { place, code, created, errorCode, error } of sendEntries(client, entries)) {
    yield errorCode
      ? refused(source, new MatphiError(errorCode, `${place}: ${error}`))
      : { source, code, created, error: null };
  }
}

function refused(source: string, error: unknown): Outcome {
  if (!(error instanceof MatphiError && FAULTS_OF_A_FILE.includes(error.code))) throw error;
  const status = reportFailure(inFile(source, error));
  process.exitCode ??= status;
  return { source, created: false, error: error.code };
}
