import { unescape } from 'node:querystring';
import express, { type Request, type Response, type Router } from 'express';
import { namedCode } from '../../api/codes/code-by-id.js';
import type { Context } from '../../api/context.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { KIND_NAMES, RESULT_KINDS } from '../../compute/kinds/index.js';
import { badInput, MatphiError, quoted } from '../../engine/errors.js';
import { LIST_NAMES } from '../../engine/lists/index.js';
import { Delivery } from '../capacity/delivery.js';
import type { RequestScope } from '../capacity/request-scope.js';
import { admit, allowOrigins, inRequestScope } from '../access/gate-middleware.js';
import type { GraphqlEndpoint } from '../graphql-endpoint.js';
import { CATALOG_LIST } from './catalog-list.js';
import { codeDownload } from './code-download.js';
import { flagParameter, type Download } from './download.js';
import { resultDownload } from './result-download.js';

export const DOWNLOADS = '/downloads';

const PATH = /^\/codes(?:\/([^/]+)\/([^/]+))?\.(csv|jsonl|npy)$/;

/** By extension: the media type, and the parameters that every list takes. */
const FORMATS = {
  csv: { type: 'text/csv; charset=utf-8', parameters: ['spreadsheet'] },
  jsonl: { type: 'application/jsonl; charset=utf-8', parameters: [] },
  npy: { type: 'application/octet-stream', parameters: ['packed'] },
};

/** A code's lists, by name. */
const LISTS = new Map<string, (code: CodeRecord) => Download>();
for (const name of LIST_NAMES) LISTS.set(name, (code) => codeDownload(code, name));
for (const kind of KIND_NAMES) {
  const { list } = RESULT_KINDS[kind];
  if (list) LISTS.set(list.name, (code) => resultDownload(code, kind, list));
}

async function findDownload(context: Context, id?: string, name = ''): Promise<Download> {
  if (id === undefined) return CATALOG_LIST;
  const listOf = LISTS.get(name);
  if (!listOf) {
    throw new MatphiError(
      'NOT_FOUND',
      `No list is named ${quoted(name)}; expected one of ${[...LISTS.keys()].join(', ')}.`,
    );
  }
  return listOf(await namedCode(context, unescape(id), 'id'));
}

/** Each value is JSON. A mistyped name is refused, since it would give another list than was meant. */
function readParameters({ url }: Request, known: readonly string[]): Record<string, unknown> {
  const parameters: Record<string, unknown> = {};
  for (const [name, text] of new URLSearchParams(/\?.*/.exec(url)?.[0])) {
    if (!known.includes(name)) {
      throw badInput(
        `This download has no parameter ${quoted(name)}; it takes ${known.join(', ') || 'none'}.`,
      );
    }
    if (name in parameters) throw badInput(`The parameter "${name}" is given twice.`);
    try {
      parameters[name] = JSON.parse(text);
    } catch {
      throw badInput(
        `The parameter "${name}" is ${quoted(text)}; expected JSON, such as 3, true or {"tag":"bch"}.`,
      );
    }
  }
  return parameters;
}

async function download(
  endpoint: GraphqlEndpoint,
  request: Request,
  response: Response,
  scope: RequestScope,
): Promise<void> {
  const match = PATH.exec(request.path);
  if (!match || !['GET', 'HEAD'].includes(request.method)) {
    throw new MatphiError(
      'NOT_FOUND',
      'A download is a GET of /downloads/codes or /downloads/codes/<id>/<list>, with .csv, .jsonl or .npy.',
    );
  }
  if (request.httpVersion === '1.0') {
    throw badInput(
      'A download needs HTTP/1.1, also from a proxy. Under 1.0 a broken one would look complete.',
    );
  }
  const extension = match[3] as keyof typeof FORMATS;
  const list = await findDownload(endpoint.contextFor(scope), match[1], match[2]);
  const given = readParameters(request, [...list.parameters, ...FORMATS[extension].parameters]);
  const format = {
    style: flagParameter(given, 'spreadsheet') ? ('spreadsheet' as const) : extension,
    packed: flagParameter(given, 'packed'),
  };
  const parameters = Object.fromEntries(list.parameters.map((name) => [name, given[name]]));

  const delivery = Delivery.to(response, scope);
  const sendHeaders = (): void => {
    if (response.headersSent) return;
    response.attachment(`${list.fileName}.${extension}`);
    // The ASCII form of the name has a ? for each other letter, and Windows forbids those.
    response
      .set('Content-Disposition', response.get('Content-Disposition')?.replaceAll('?', '_'))
      .type(FORMATS[extension].type)
      .flushHeaders();
  };
  scope.hold(await endpoint.capacity.roomForDownload(scope.quotaRequest));
  // Until the first rows are there, a failure is an ordinary error. Later it breaks the connection.
  for await (const piece of list.read({ endpoint, scope, format, parameters })) {
    sendHeaders();
    if (request.method === 'HEAD') break;
    await delivery.send(piece, false);
  }
  sendHeaders();
  await delivery.send('', true);
}

/** Whole lists as files, written as they are read. */
export function downloadRoutes(endpoint: GraphqlEndpoint): Router {
  const { gate } = endpoint;
  const handler = inRequestScope(endpoint, (request, response, scope) =>
    download(endpoint, request, response, scope),
  );
  return express.Router().use(DOWNLOADS, allowOrigins(gate), admit(gate), handler);
}
