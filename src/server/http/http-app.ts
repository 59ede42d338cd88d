import express, { type Express, type RequestHandler, type Router } from 'express';
import type { Database } from '../../catalog/database/database.js';
import { MatphiError } from '../../engine/errors.js';
import { downloadRoutes, DOWNLOADS } from '../downloads/download-routes.js';
import { admit, refuseForeignPages } from '../access/gate-middleware.js';
import type { GraphqlEndpoint } from '../graphql-endpoint.js';
import { healthRoutes } from './health-routes.js';
import { httpErrors } from './http-errors.js';
import { securityHeaders, webPages } from '../pages/web-pages.js';

const PROBES = ['/healthz', '/livez', '/metrics'];

function routeOf(path: string): string {
  if (path.startsWith(`${DOWNLOADS}/`)) return DOWNLOADS;
  return path === '/graphql' || PROBES.includes(path) ? path : 'pages';
}

/** Logs no header, query string or body, and so never a token. */
function observe({ metrics, logger }: GraphqlEndpoint): RequestHandler {
  return ({ method, path }, response, next) => {
    const stopTimer = metrics.requestSeconds.startTimer();
    response.once('finish', () => {
      const labels = { route: routeOf(path), status: response.statusCode };
      const milliseconds = Math.round(1000 * stopTimer(labels));
      logger[PROBES.includes(path) ? 'debug' : 'info'](
        { method, ...labels, milliseconds },
        'Request',
      );
    });
    next();
  };
}

export function createHttpApp(
  endpoint: GraphqlEndpoint,
  graphql: Router,
  database: Database,
): Express {
  const { gate, metrics, logger } = endpoint;
  return (
    express()
      .disable('etag')
      .use(observe(endpoint), securityHeaders())
      // A probe names the host as it likes, and learns nothing that a foreign page could use.
      .use(healthRoutes(database), refuseForeignPages(gate))
      .get('/metrics', admit(gate), metrics.handler)
      .use(downloadRoutes(endpoint), webPages(endpoint), graphql)
      .use(() => {
        throw new MatphiError('NOT_FOUND', 'Nothing is at this address. The API is at /graphql.');
      })
      .use(httpErrors(metrics, logger))
  );
}
