import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { runNode } from '../run.js';

const GENERATED = join('src', 'web', 'generated');
const BUILT = join('dist', 'web');

/** Brotli's highest quality would add twenty seconds to the build, and save a tenth. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

/** The server sends these copies, and so compresses nothing itself. */
async function compress(path) {
  const content = await readFile(path);
  await writeFile(`${path}.br`, await promisify(brotliCompress)(content, BROTLI));
  await writeFile(`${path}.gz`, await promisify(gzip)(content));
}

export default {
  name: 'web',
  inputs: ['src/web', 'src/wording', 'schema.graphql', 'README.md', 'docs', 'scripts/manual.js'],
  ignore: (path) => path.startsWith(GENERATED),
  outputs: ['dist/web/index.html', 'dist/web/explorer.html', GENERATED],
  async build() {
    // In a child, since this process may become the server and should not keep the bundler's memory.
    runNode(['node_modules/vite/bin/vite.js', 'build', 'src/web', '--configLoader', 'native'], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
    (await import('../manual.js')).writeManual(BUILT);
    const assets = join(BUILT, 'assets');
    await Promise.all((await readdir(assets)).map((name) => compress(join(assets, name))));
  },
};
