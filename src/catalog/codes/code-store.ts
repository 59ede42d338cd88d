import { isDeepStrictEqual } from 'node:util';
import { MatphiError, quoted } from '../../engine/errors.js';
import type { CodeDefinition } from '../../engine/linear-code.js';
import { CodeFinder } from './code-finder.js';
import type { IdentifiedCode } from './code-identity.js';
import {
  checkDetails,
  checkStorable,
  MAX_NAME_LENGTH,
  type CheckedDetails,
  type CodeDetails,
} from './code-details.js';
import { noSuchCode } from './missing-code.js';
import { withConnection } from '../database/connections.js';
import { isMissingRow, isUniqueViolation } from '../database/database-errors.js';
import type { Database } from '../database/database.js';
import type { Code, Prisma } from '../generated/client.js';

export type CodeRecord = Code;

export interface Registration {
  readonly record: CodeRecord;
  readonly created: boolean;
}

export function newCodeRow(
  code: IdentifiedCode,
  details: CheckedDetails,
  expression?: string,
): Prisma.CodeCreateInput {
  const { definition, derivedName, ...columns } = code;
  return {
    ...columns,
    name: details.name ?? derivedName,
    expression,
    description: details.description,
    tags: details.tags ?? [],
    ordering: definition.ordering,
    matrices: {
      create: {
        parityCheckMatrix: [...definition.parityCheckMatrix],
        generatorMatrix: [...definition.generatorMatrix],
        chosenPositions: [...(definition.chosenPositions ?? [])],
      },
    },
  };
}

export class CodeStore {
  readonly finder: CodeFinder;

  constructor(private readonly database: Database) {
    this.finder = new CodeFinder(database);
  }

  get #codes(): Prisma.CodeDelegate {
    return this.database.prisma.code;
  }

  byIds(ids: readonly number[]): Promise<CodeRecord[]> {
    return this.#codes.findMany({ where: { id: { in: [...ids] } } });
  }

  byName(name: string): Promise<CodeRecord | null> {
    checkStorable('The name', name);
    return this.#codes.findUnique({ where: { name } });
  }

  async definitions(ids: readonly number[]): Promise<Map<number, CodeDefinition>> {
    const rows = await this.database.prisma.matrices.findMany({
      where: { codeId: { in: [...ids] } },
      include: { code: { select: { fieldSize: true, length: true, ordering: true } } },
    });
    // The code is read by a second statement, and may have been deleted in between.
    const whole = rows.filter(({ code }) => code !== null);
    return new Map(
      whole.map(({ codeId, code, chosenPositions, ...matrices }) => [
        codeId,
        { ...code, ...matrices, ...(chosenPositions.length > 0 && { chosenPositions }) },
      ]),
    );
  }

  /**
   * Adds the code, unless an entry of its name already holds the same matrices and ordering. Without
   * a name it takes its expression, or if that cannot be had, the name derived from its matrices.
   */
  async register(
    code: IdentifiedCode,
    details: CodeDetails,
    expression?: string,
  ): Promise<Registration> {
    const checked = checkDetails(details);
    for (;;) {
      const name = checked.name ?? (await this.#defaultName(code, expression));
      const existing = await this.byName(name);
      const stored = existing && (await this.definitions([existing.id])).get(existing.id);
      if (stored) {
        if (!haveSameMatrices(stored, code.definition)) throw nameTaken(name);
        return { record: existing, created: false };
      }
      try {
        const data = newCodeRow(code, { ...checked, name }, expression);
        return { record: await this.#codes.create({ data }), created: true };
      } catch (error) {
        if (!isUniqueViolation(error)) throw error;
      }
    }
  }

  async update(id: number, details: CodeDetails): Promise<CodeRecord> {
    const data = checkDetails(details);
    try {
      return await this.#codes.update({ where: { id }, data });
    } catch (error) {
      if (isMissingRow(error)) throw noSuchCode(id);
      if (isUniqueViolation(error)) throw nameTaken(data.name ?? '');
      throw error;
    }
  }

  /** Millions of rows may go with the code, which can outlast the pool's time limit. */
  async delete(id: number): Promise<void> {
    const { rowCount } = await withConnection(this.database.url, 'matphi-delete', (client) =>
      client.query('DELETE FROM codes WHERE id = $1', [id]),
    );
    if (rowCount === 0) throw noSuchCode(id);
  }

  /** An unnamed repeat must find its first entry, however that was spelt and named. */
  async #defaultName(code: IdentifiedCode, expression: string | undefined): Promise<string> {
    const { fingerprint, derivedName, definition } = code;
    const OR = [{ name: derivedName }, { name: { equals: this.#codes.fields.expression } }];
    const unnamed = await this.#codes.findMany({
      where: { fingerprint, OR },
      orderBy: { id: 'asc' },
    });
    const definitions = await this.definitions(unnamed.map(({ id }) => id));
    const repeated = unnamed.find(({ id }) => {
      const stored = definitions.get(id);
      return stored && haveSameMatrices(stored, definition);
    });
    if (repeated) return repeated.name;
    if (expression === undefined || expression.length > MAX_NAME_LENGTH) return derivedName;
    const holder = await this.byName(expression);
    const stored = holder && (await this.definitions([holder.id])).get(holder.id);
    return stored && !haveSameMatrices(stored, definition) ? derivedName : expression;
  }
}

/** Chosen message positions show in G, and two choices that give one G give one encoding. */
function haveSameMatrices(left: CodeDefinition, right: CodeDefinition): boolean {
  const [one, other] = [left, right].map((it) => ({ ...it, chosenPositions: undefined }));
  return isDeepStrictEqual(one, other);
}

function nameTaken(name: string): MatphiError {
  return new MatphiError(
    'NAME_TAKEN',
    `The name ${quoted(name)} belongs to another entry. Choose a different name.`,
  );
}
