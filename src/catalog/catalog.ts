import { AtlasRuns } from './codes/atlas-runs.js';
import { CodeStore } from './codes/code-store.js';
import { Backlog } from './computations/backlog.js';
import { ComputationStore } from './computations/computation-store.js';
import { prismaSession } from './computations/session.js';
import { Database } from './database/database.js';
import { CosetRows } from './results/coset-rows.js';
import { ResultStore } from './results/result-store.js';
import { SetRows } from './results/set-rows.js';

/** Everything that is stored, by subject, on one pool of connections. */
export class Catalog {
  readonly database: Database;
  readonly codes: CodeStore;
  readonly atlas: AtlasRuns;
  readonly computations: ComputationStore;
  readonly backlog: Backlog;
  readonly results: ResultStore;
  readonly cosets: CosetRows;
  readonly sets: SetRows;

  constructor(url: string) {
    this.database = new Database(url);
    this.codes = new CodeStore(this.database);
    this.atlas = new AtlasRuns(this.database);
    this.computations = new ComputationStore(this.database);
    this.backlog = new Backlog(prismaSession(this.database.prisma));
    this.results = new ResultStore(this.database);
    this.cosets = new CosetRows(this.database);
    this.sets = new SetRows(this.database);
  }
}
