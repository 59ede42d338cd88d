import type { Database } from '../database/database.js';
import { Prisma, type Code as CodeRecord } from '../generated/client.js';
import { filtered, type CodeFilter } from './code-filter.js';
import { stretchesAfter, type CodeOrder, type Place } from './code-order.js';

/** Every column of `codes`, under its name in a `CodeRecord`. */
const COLUMNS = Prisma.raw(
  Object.keys(Prisma.CodeScalarFieldEnum)
    .map(
      (field) =>
        `${field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)} AS "${field}"`,
    )
    .join(', '),
);

interface Size extends Pick<CodeRecord, 'fieldSize' | 'length' | 'dimension' | 'syndromeLength'> {
  /** The catalog has at most so many codes. */
  readonly codeCount: number;
}

/** For each way to be best: the column, and the sign that makes its best value the least. */
const BEST = {
  LEAST_COVERING_RADIUS: { column: 'covering_radius', sign: 1 },
  GREATEST_MINIMUM_DISTANCE: { column: 'minimum_distance', sign: -1 },
};

export type BestBy = keyof typeof BEST;

export interface BestEntry {
  readonly length: number;
  readonly dimension: number;
  readonly value: number;
  /** Of the codes with that value, the first that was registered. */
  readonly codeId: number;
}

/** Questions about the whole catalog. */
export class CodeFinder {
  constructor(private readonly database: Database) {}

  /** Without an order, in that of registration. */
  async page(
    filter: CodeFilter,
    order: CodeOrder | undefined,
    { after, limit }: { after?: Place; limit: number },
  ): Promise<CodeRecord[]> {
    const { prisma } = this.database;
    const codes: CodeRecord[] = [];
    for (const stretch of stretchesAfter(after, order)) {
      if (codes.length === limit) break;
      // The pool forbids sorting, but a few matches are best found by their own index and sorted.
      const [, found] = await prisma.$transaction([
        prisma.$executeRaw`SET LOCAL enable_sort = on`,
        prisma.$queryRaw<CodeRecord[]>`
          SELECT ${COLUMNS} ${filtered(filter)} ${stretch} LIMIT ${limit - codes.length}`,
      ]);
      codes.push(...found);
    }
    return codes;
  }

  async count(filter: CodeFilter): Promise<number> {
    const [{ count }] = await this.database.prisma.$queryRaw<[{ count: number }]>`
      SELECT count(*)::int ${filtered(filter)}`;
    return count;
  }

  /** The best known value for each length and dimension, in their order. */
  async best(by: BestBy, ...filters: CodeFilter[]): Promise<BestEntry[]> {
    const { column, sign } = BEST[by];
    const rank = Prisma.raw(`min(ARRAY[${sign} * ${column}, id])`);
    const cells = await this.database.prisma.$queryRaw<BestEntry[]>`
      SELECT length, dimension, abs((${rank})[1]) AS value, (${rank})[2] AS "codeId"
      ${filtered(...filters)} AND ${Prisma.raw(column)} IS NOT NULL GROUP BY length, dimension`;
    return cells.sort((a, b) => a.length - b.length || a.dimension - b.dimension);
  }

  /** The greatest value of each, which may come from different codes. */
  async greatestSize(): Promise<Size> {
    const [size] = await this.database.prisma.$queryRaw<[Size]>`
      SELECT coalesce(max(field_size), 2) AS "fieldSize", coalesce(max(length), 0) AS length,
        coalesce(max(dimension), 0) AS dimension, coalesce(max(syndrome_length), 0) AS "syndromeLength",
        coalesce(max(id), 0) AS "codeCount"
      FROM codes`;
    return size;
  }

  /** Codes of the same size with no canonical form yet, which their known values do not rule out. */
  possiblyEquivalent(code: CodeRecord, limit: number): Promise<CodeRecord[]> {
    const { id, fieldSize, length, dimension } = code;
    const AND = (['minimumDistance', 'coveringRadius', 'newtonRadius'] as const)
      .filter((value) => code[value] !== null)
      .map((value) => ({ OR: [{ [value]: code[value] }, { [value]: null }] }));
    const where = { fieldSize, length, dimension, canonicalFingerprint: null, NOT: { id }, AND };
    return this.database.prisma.code.findMany({ where, orderBy: { id: 'asc' }, take: limit });
  }
}
