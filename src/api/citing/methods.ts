import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { AnalysisMethod } from '../../catalog/results/analysis-record.js';
import { VERSION } from '../../catalog/version.js';
import { KIND_NAMES, RESULT_KINDS, type ComputationKind } from '../../compute/kinds/index.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import type { Context } from '../context.js';

const ANALYSIS_METHODS: Readonly<Record<AnalysisMethod, string>> = {
  TABLE: 'by a table of all cosets',
  SLICES: 'by a table of all cosets, built in slices',
  TILES: 'by a table of all cosets, built in tiles',
  CLASSES: 'by the orbits of the cosets under the automorphism group',
  SUMMANDS: 'from those of its direct summands',
  IMPORTED: 'imported on trust from another catalog',
};

/** A sentence for each result that the code has: what it is, and how it was found. */
export async function methodsOf(code: CodeRecord, context: Context): Promise<string[]> {
  const analysis = await context.onDemand.stored(code, 'ANALYSIS');
  const versions = await versionsOf(code, context);
  return KIND_NAMES.filter((kind) => versions.has(kind)).map((kind) => {
    const { results, method } = RESULT_KINDS[kind].citation;
    const own = kind === 'ANALYSIS' && analysis?.method && ANALYSIS_METHODS[analysis.method];
    const version = versions.get(kind) ?? 'before 1.3.0';
    return `${results} ${own || method}${version === VERSION ? '' : ` (Matphi ${version})`}.`;
  });
}

/** The release that found each kind of result, or null where that is not on record. */
async function versionsOf(
  code: CodeRecord,
  { onDemand, loaders }: Context,
): Promise<Map<string, string | null>> {
  if (!isUnsaved(code)) {
    const done = (await loaders.computations.load(code.id)).filter((it) => it.status === 'DONE');
    return new Map(done.map(({ kind, version }) => [kind, version]));
  }
  const { minimumDistance, coveringRadius } = await onDemand.current(code);
  const kinds: ComputationKind[] = [];
  if (coveringRadius !== null) kinds.push('ANALYSIS');
  else if (minimumDistance !== null) kinds.push('DISTANCE');
  if (await onDemand.stored(code, 'AUTOMORPHISMS')) kinds.push('AUTOMORPHISMS');
  return new Map(kinds.map((kind) => [kind, VERSION]));
}
