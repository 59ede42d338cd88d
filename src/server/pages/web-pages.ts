import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express, { type Request, type RequestHandler, type Router } from 'express';
import precompressed from 'express-static-gzip';
import helmet from 'helmet';
import type { GraphqlEndpoint } from '../graphql-endpoint.js';
import { codePage } from './code-page.js';

const BUILT_PAGES = fileURLToPath(new URL('../../../dist/web', import.meta.url));

const CATALOG_PATHS = ['/', '/grid', '/workbench', '/register', '/crc'];

const NOTHING = ["'none'"];
const SELF = ["'self'"];

const CATALOG_POLICY = {
  defaultSrc: NOTHING,
  scriptSrc: SELF,
  styleSrc: SELF,
  imgSrc: SELF,
  connectSrc: SELF,
  formAction: SELF,
  baseUri: NOTHING,
  frameAncestors: NOTHING,
};

/** The explorer's editor writes style elements, and has its icons inside its style sheet. */
const EXPLORER_POLICY = {
  ...CATALOG_POLICY,
  styleSrc: [...SELF, "'unsafe-inline'"],
  imgSrc: [...SELF, 'data:'],
  fontSrc: [...SELF, 'data:'],
};

export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: { useDefaults: false, directives: { defaultSrc: NOTHING } },
    // Whether a host is served over TLS is for the proxy in front to say.
    strictTransportSecurity: false,
  });
}

function policy(directives: typeof CATALOG_POLICY): RequestHandler {
  return helmet.contentSecurityPolicy({ useDefaults: false, directives });
}

function page(file: string, directives: typeof CATALOG_POLICY, status = 200): RequestHandler[] {
  return [
    policy(directives),
    (_, response) =>
      response.status(status).sendFile(file, {
        // With a root, a dot-folder above it does not make the file a hidden one.
        root: BUILT_PAGES,
        // npm gives the files of every release one date, so a date cannot show that a copy is fresh.
        lastModified: false,
        acceptRanges: false,
        headers: { 'Cache-Control': 'no-cache' },
      }),
  ];
}

/** Lets a route answer a browser, and leaves other clients to the API. */
function forBrowsers(isPage: (request: Request) => boolean): RequestHandler {
  return (request, response, next) => {
    response.vary('Accept');
    const preferred = request.accepts('json', 'application/graphql-response+json', 'html');
    next(preferred === 'html' && isPage(request) ? undefined : 'route');
  };
}

export function webPages(endpoint: GraphqlEndpoint): Router {
  const assets = precompressed(join(BUILT_PAGES, 'assets'), {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    // An asset's name holds a hash of its content.
    serveStatic: { immutable: true, maxAge: '1y', index: false, redirect: false },
  });
  const manual = express.static(join(BUILT_PAGES, 'manual'), { etag: false, lastModified: false });
  return (
    express
      .Router()
      // Express would otherwise answer the API's CORS preflight on behalf of these routes.
      .use((request, _, next) => next(request.method === 'OPTIONS' ? 'router' : undefined))
      .use('/assets', assets)
      .use('/manual', policy(CATALOG_POLICY), manual)
      .get(
        '/codes/:name{/*rest}',
        policy(CATALOG_POLICY),
        codePage(endpoint, join(BUILT_PAGES, 'index.html')),
      )
      .get(CATALOG_PATHS, page('index.html', CATALOG_POLICY))
      .get(
        '/graphql',
        forBrowsers(({ query }) => query.query === undefined),
        page('explorer.html', EXPLORER_POLICY),
      )
      .get(
        '/*rest',
        forBrowsers(({ path }) => !/^\/graphql\/?$/i.test(path)),
        page('index.html', CATALOG_POLICY, 404),
      )
  );
}
