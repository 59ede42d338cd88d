import type { AutomorphismGroup, Labelling } from '../../engine/equivalence/index.js';
import type { Word } from '../../engine/word.js';
import type { PrismaClient } from '../generated/client.js';
import { analysisRecordOf, countColumnsOf, type AnalysisRecord } from './analysis-record.js';
import type { FoundAnalysis } from './analysis-record.js';

/** What is proved of the minimum distance, which is known once the bounds meet. */
export interface DistanceBounds {
  readonly lower: number;
  readonly upper: number;
  /** Of weight `upper`. */
  readonly codeword: Word;
}

interface CanonicalForm {
  readonly fingerprint: string;
  readonly labelling: Labelling;
}

export interface Symmetry extends CanonicalForm {
  readonly group: AutomorphismGroup;
}

/** What is read back for each kind that has a table of its own. */
export interface OwnRecords {
  readonly ANALYSIS: AnalysisRecord;
  readonly WEIGHTS: bigint[];
  readonly DISTANCE: DistanceBounds;
  /** The group can run to megabytes, and is read apart. */
  readonly AUTOMORPHISMS: CanonicalForm;
}

export type Columns = Record<string, unknown>;

interface OwnTable<Result = unknown, Read = unknown> {
  /** By table, the code's row. That for `codes` fills the columns that it is filtered and sorted by. */
  rowsOf(result: Result): Record<string, Columns>;
  read(
    prisma: PrismaClient,
    where: { codeId: { in: number[] } },
  ): Promise<{ codeId: number; value: Read; isFinal?: boolean }[]>;
}

const ANALYSIS: OwnTable<FoundAnalysis, AnalysisRecord> = {
  rowsOf(analysis) {
    const codes = {
      minimum_distance: analysis.minimumDistance,
      covering_radius: analysis.coveringRadius,
      newton_radius: analysis.newtonRadius,
      is_perfect: analysis.isPerfect,
    };
    const analyses = {
      ...codes,
      error_correcting_capacity: analysis.errorCorrectingCapacity,
      method: analysis.method,
      ...countColumnsOf(analysis),
    };
    return { analyses, weights: { distribution: analysis.weightDistribution }, codes };
  },
  async read(prisma, where) {
    const rows = await prisma.analysis.findMany({ where });
    return rows.map((row) => ({ codeId: row.codeId, value: analysisRecordOf(row) }));
  },
};

const WEIGHTS: OwnTable<bigint[], bigint[]> = {
  rowsOf(distribution) {
    const lightest = distribution.findIndex((count, weight) => weight > 0 && count > 0n);
    return {
      weights: { distribution },
      ...(lightest > 0 && { codes: { minimum_distance: lightest } }),
    };
  },
  async read(prisma, where) {
    const rows = await prisma.weights.findMany({ where });
    return rows.map(({ codeId, distribution }) => ({ codeId, value: distribution.map(BigInt) }));
  },
};

/** A code has a row from the moment that a search begins. The zero code never has one. */
const DISTANCE: OwnTable<DistanceBounds | null, DistanceBounds> = {
  rowsOf: (bounds) => ({
    ...(bounds && { distances: { ...bounds } }),
    ...(bounds && bounds.lower === bounds.upper && { codes: { minimum_distance: bounds.lower } }),
  }),
  async read(prisma, where) {
    const rows = await prisma.distance.findMany({ where });
    return rows.map(({ codeId, ...value }) => ({
      codeId,
      value,
      isFinal: value.lower === value.upper,
    }));
  },
};

const AUTOMORPHISMS: OwnTable<Symmetry, CanonicalForm> = {
  rowsOf: ({ fingerprint, labelling, group: { order, generators, orbits } }) => ({
    symmetries: { fingerprint, labelling, group_order: order, generators, orbits },
    codes: { canonical_fingerprint: fingerprint },
  }),
  async read(prisma, where) {
    const select = { codeId: true, fingerprint: true, labelling: true };
    const rows = await prisma.symmetry.findMany({ where, select });
    return rows.map(({ codeId, ...form }) => ({ codeId, value: form as unknown as CanonicalForm }));
  },
};

/** The kinds of result that take a row in a table of their own. Later kinds share `json_results`. */
export const OWN_TABLES: Readonly<Partial<Record<string, OwnTable>>> = {
  ANALYSIS,
  WEIGHTS,
  DISTANCE,
  AUTOMORPHISMS,
} satisfies Record<keyof OwnRecords, OwnTable>;
