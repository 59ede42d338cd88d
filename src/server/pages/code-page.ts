import { readFile } from 'node:fs/promises';
import type { RequestHandler } from 'express';
import { inRequestScope } from '../access/gate-middleware.js';
import type { GraphqlEndpoint } from '../graphql-endpoint.js';
import { codeHead, type Head } from './code-head.js';

const NOT_FOUND: Head = { title: 'Not found · Matphi', description: 'No code is at this address.' };

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function withHead(html: string, { title, description }: Head): string {
  return html
    .replace(/(?<=<title>)[^<]*/, () => escapeHtml(title))
    .replace(/(?<=name="description"\s+content=")[^"]*/, () => escapeHtml(description));
}

/** The catalog's page with the title and the description of the code at `:name`, or with status 404. */
export function codePage(endpoint: GraphqlEndpoint, path: string): RequestHandler {
  return inRequestScope(endpoint, async (request, response, scope) => {
    const html = await readFile(path, 'utf8');
    const head = await endpoint.gate
      .admit(scope.client)
      .then(async () => codeHead(endpoint.contextFor(scope), request.params.name as string))
      // A private catalog tells nothing here. The page's own requests report that, or any other refusal.
      .catch(() => null);
    response
      .status(head === undefined ? 404 : 200)
      .set('Cache-Control', 'no-cache')
      .type('html')
      .send(head === null ? html : withHead(html, head ?? NOT_FOUND));
  });
}
