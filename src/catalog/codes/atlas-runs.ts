import { badInput } from '../../engine/errors.js';
import type { Database } from '../database/database.js';

/** What the atlas is complete for. Each class that it names has an analysed entry with the tag `atlas`. */
export interface AtlasCoverage {
  /** The cyclic and the named codes are there up to 2 to this power of cosets. */
  readonly maxRedundancy: number;
  /** The binary cyclic codes are there for each odd length up to this. */
  readonly maxCyclicLength: number;
  /** Every binary code is there up to this length. */
  readonly allCodes: number;
}

/** The finished runs of `matphi atlas`. A trigger forgets them when a code leaves the atlas. */
export class AtlasRuns {
  constructor(private readonly database: Database) {}

  /** Undefined if no run is on record. */
  async coverage(): Promise<AtlasCoverage | undefined> {
    const runs = await this.database.prisma.atlasRun.findMany();
    // The two limits on cyclic codes hold only together, so they come from one run.
    const [widest] = runs.toSorted((a, b) => b.maxRedundancy - a.maxRedundancy || b.id - a.id);
    return widest && { ...widest, allCodes: Math.max(...runs.map((run) => run.allCodes)) };
  }

  async record({ maxRedundancy, maxCyclicLength, allCodes }: AtlasCoverage): Promise<void> {
    const data = { maxRedundancy, maxCyclicLength, allCodes };
    for (const [name, value] of Object.entries(data)) {
      if (value < 0) throw badInput(`"${name}" is ${value}; expected 0 or more.`);
    }
    const { atlasRun } = this.database.prisma;
    if ((await atlasRun.count({ where: data })) === 0) await atlasRun.create({ data });
  }
}
