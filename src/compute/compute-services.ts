import type { Logger } from 'pino';
import type { Catalog } from '../catalog/catalog.js';
import { Notifications } from '../catalog/database/notifications.js';
import { MatphiError } from '../engine/errors.js';
import { CodeCache } from './code-cache.js';
import { Computations } from './computations/computations.js';
import type { ComputeSettings } from './compute-settings.js';
import { FairShare } from './sharing/fair-share.js';
import { InputThreads } from './input/input-threads.js';
import { ListFiles } from './lists/list-files.js';
import { ThreadPool } from './pool/thread-pool.js';
import { ReaderCache } from './readers/reader-cache.js';
import { UnsavedCache } from './unsaved/unsaved-cache.js';

/** What a server needs to answer requests. Running jobs is a separate matter: see `JobRunner`. */
export class ComputeServices {
  readonly computations: Computations;
  readonly codes: CodeCache;
  readonly unsaved = new UnsavedCache();
  readonly readers: ReaderCache;
  readonly listFiles: ListFiles;
  readonly inputThreads: InputThreads;
  /** Statements that may read the whole catalog. The quota leaves connections for other requests. */
  readonly scans = new FairShare({ total: 6, perClient: 4 });
  readonly #pool = new ThreadPool('input');
  readonly #notifications: Notifications;

  constructor(
    readonly catalog: Catalog,
    readonly settings: ComputeSettings,
    logger: Logger,
  ) {
    const databaseUrl = catalog.database.url;
    this.#notifications = new Notifications(databaseUrl, logger)
      .on('codeDeleted', (id) => this.#forgetCode(id))
      .on('listening', () => void this.#forgetDeletedCodes().catch(() => {}));
    this.computations = new Computations(catalog, this.#notifications, this.#pool, settings);
    this.codes = new CodeCache(catalog.codes);
    this.readers = new ReaderCache(this.#pool, { settings, databaseUrl });
    this.listFiles = new ListFiles(this.#pool, settings);
    this.inputThreads = new InputThreads(this.#pool, settings.maxReadSeconds);
  }

  /** Cancels the code's computations first, since one that is writing rows would block the deletion. */
  async deleteCode(id: number): Promise<void> {
    await this.catalog.computations.cancel({ codeId: id });
    await this.catalog.codes.delete(id);
  }

  async close(): Promise<void> {
    const stopping = new MatphiError('UNAVAILABLE', 'The server is stopping.');
    await Promise.all([this.#notifications.close(), this.#pool.close(stopping)]);
  }

  #forgetCode(id: number): void {
    this.codes.forget(id);
    this.readers.forgetCode(id);
  }

  async #forgetDeletedCodes(): Promise<void> {
    // An unsaved code has a negative number, and no row to lose.
    const held = [...this.codes.ids, ...this.readers.codeIds.filter((id) => id > 0)];
    if (held.length === 0) return;
    const living = new Set((await this.catalog.codes.byIds(held)).map((code) => code.id));
    for (const id of held) if (!living.has(id)) this.#forgetCode(id);
  }
}
