import { Arg, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { checkSize } from '../../catalog/codes/code-details.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { VERSION } from '../../catalog/version.js';
import { isUnsaved, publicIdOf, shortIdOf } from '../../compute/unsaved/unsaved-code.js';
import { badInput, quoted } from '../../engine/errors.js';
import { labelOf } from '../../input/label.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { ID_PRICE, Priced } from '../limits/price.js';
import { bibtexEntry, escapeTex } from './bibtex.js';
import { methodsOf } from './methods.js';

const MAX_URL_LENGTH = 500;

/** The address of a code's page, with nothing in it that could end TeX's \url. */
function addressOf(catalogUrl: string, path: string): string {
  checkSize('"catalogUrl"', catalogUrl, MAX_URL_LENGTH);
  const url = URL.canParse(catalogUrl) ? new URL(catalogUrl) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw badInput(
      `"catalogUrl" is ${quoted(catalogUrl)}; expected one such as https://codes.example.org.`,
    );
  }
  const address = `${url.origin}${url.pathname.replace(/\/$/, '')}/codes/${path}`;
  return address.replace(/[\s\\{}^#]/g, encodeURIComponent);
}

@Resolver(() => Code)
export class CitationResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'q, n, k and the start of the canonical fingerprint: the same for equivalent codes, in every catalog. Computed on demand.',
  })
  async label(@Root() code: CodeRecord, @Ctx() { onDemand }: Context): Promise<string> {
    return labelOf(
      code,
      code.canonicalFingerprint ?? (await onDemand.result(code, 'AUTOMORPHISMS')).fingerprint,
    );
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The label if it is already known, and otherwise null. Starts nothing.',
  })
  async storedLabel(@Root() code: CodeRecord, @Ctx() context: Context): Promise<string | null> {
    const fingerprint = isUnsaved(code)
      ? (await context.onDemand.stored(code, 'AUTOMORPHISMS'))?.fingerprint
      : code.canonicalFingerprint;
    return fingerprint ? labelOf(code, fingerprint) : null;
  }

  @Priced({ each: (size) => 100 + 2 * ID_PRICE(size) })
  @FieldResolver(() => String, {
    description:
      'A BibTeX entry, with the version of Matphi and the method that gave each result so far. Starts nothing.',
  })
  async citation(
    @Root() record: CodeRecord,
    @Arg('catalogUrl', () => String, {
      nullable: true,
      description: 'Where readers find this catalog. Absent: the entry has no address.',
    })
    catalogUrl: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<string> {
    const code = await context.onDemand.current(record);
    const label = await this.storedLabel(code, context);
    const path = label && !isUnsaved(code) ? label : publicIdOf(code);
    const url = catalogUrl == null ? undefined : addressOf(catalogUrl, path);
    const known = [code.length, code.dimension, code.minimumDistance].filter((it) => it !== null);
    const parameters = `$[${known.join()}]_{${code.fieldSize}}$`;
    const methods = await methodsOf(code, context);
    return bibtexEntry(`matphi:${label ?? shortIdOf(code)}`, {
      author: '{Matphi}',
      title: `{${escapeTex(code.name)}: the linear ${parameters} code${label ? ` ${label}` : ''}}`,
      year: String(code.createdAt.getUTCFullYear()),
      version: VERSION,
      howpublished: url && `\\url{${url}}`,
      note: escapeTex([`Matphi ${VERSION}.`, ...methods].join(' ')),
    });
  }
}
