// Writes the README and docs/ as the pages that a server has at /manual.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

function nameInManual(path) {
  return basename(path).replace('README', 'index').replace('.md', '.html');
}

/** The manual is flat, and links to any other file of the repository become plain text. */
function rewriteLink(token) {
  if (!['link', 'image'].includes(token.type) || /^(https?:|#)/.test(token.href)) return;
  if (!/\.(md|png)(#|$)/.test(token.href)) token.type = 'text';
  token.href = nameInManual(token.href);
}

const marked = new Marked(gfmHeadingId(), { walkTokens: rewriteLink });

/** `links` are the catalog's own elements for its icon and its style sheet. */
function pageOf(markdown, links) {
  const body = marked
    .parse(markdown)
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replaceAll('<table>', '<div class="scroller" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="light dark" />
<title>${/^# (.*)/m.exec(markdown)[1]} · Manual</title>
${links.join('\n')}
<div id="root">
<header class="masthead">
<a class="brand" href="/">Matphi</a>
<nav aria-label="Site"><a href="/">Catalog</a><a href="index.html#docs">Contents</a></nav>
</header>
<main class="manual">${body}</main>
</div>
</html>
`;
}

export function writeManual(builtPages) {
  const folder = join(builtPages, 'manual');
  const links = readFileSync(join(builtPages, 'index.html'), 'utf8').match(
    /<link rel="(icon|stylesheet)".*?>/g,
  );
  mkdirSync(folder, { recursive: true });
  for (const path of ['README.md', ...readdirSync('docs').map((name) => join('docs', name))]) {
    const target = join(folder, nameInManual(path));
    if (path.endsWith('.md')) writeFileSync(target, pageOf(readFileSync(path, 'utf8'), links));
    else copyFileSync(path, target);
  }
}
