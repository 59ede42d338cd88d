import { once, setMaxListeners } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { recoverLostRuns } from '../../catalog/computations/recovery.js';
import { poolSession } from '../../catalog/computations/session.js';
import { createPool } from '../../catalog/database/connections.js';
import { LANES, slotsOf } from '../computations/lanes.js';
import { ThreadPool } from '../pool/thread-pool.js';
import { Background } from './background.js';
import { keepExamining } from './examiner.js';
import { Heartbeats } from './heartbeats.js';
import { QueueLane } from './queue-lane.js';
import { isPassing, repeat } from './retrying.js';
import { RunSupervisor } from './run-supervisor.js';
import { log, tell, type RunnerData } from './runner-messages.js';
import { Interruption } from './worker-context.js';

/** Room for the modules themselves, however low the limit on a job's data is set. */
const LEAST_HEAP_MEBIBYTES = 128;

const RECOVERY_MILLISECONDS = 1000;

/** One listener for each lane, and three to take work and store it. */
const QUEUE_POOL = { max: LANES.length + 3, query_timeout: 30_000 };

/** Kept open, so that a database that is full cannot turn a heartbeat away. */
const HEARTBEAT_POOL = { max: 1, idleTimeoutMillis: 0, query_timeout: 2000 };

// graphile-worker does not await the removal of a finished job. Recovery cleans up after it.
process.on('unhandledRejection', (reason) => {
  if (!isPassing(reason)) throw reason;
  log('warn', 'A write was lost while the database was away', { err: reason });
});

const { databaseUrl, settings } = workerData as RunnerData;
const stopping = new AbortController();
const { signal } = stopping;
// Each loop listens to it, and so does each run that waits for the database.
setMaxListeners(0, signal);

const pool = createPool(databaseUrl, 'matphi-queue', QUEUE_POOL, { jit: 'off' });
const heartbeatPool = createPool(databaseUrl, 'matphi-heartbeat', HEARTBEAT_POOL, { jit: 'off' });
const session = poolSession(pool);
const maxOldGenerationSizeMb = Math.max(LEAST_HEAP_MEBIBYTES, settings.maxJobBytes / 2 ** 20);
const threads = new ThreadPool('job', { maxOldGenerationSizeMb });
threads.keepSpare();
const heartbeats = new Heartbeats(poolSession(heartbeatPool));
const worker = { databaseUrl, settings, session, threads, heartbeats, signal };
const supervisor = new RunSupervisor(worker);

const lanes = LANES.map((lane) =>
  new QueueLane({
    lane,
    concurrency: slotsOf(lane, settings),
    databaseUrl,
    pool,
    handle: (computationId) => supervisor.takeOn(computationId),
  }).on('health', reportHealth),
);

function reportHealth(): void {
  if (lanes.some((lane) => lane.isHealthy === undefined)) return;
  tell({ isTakingJobs: lanes.every((lane) => lane.isHealthy) });
}

async function recover(): Promise<void> {
  for (const { computationId, part } of await recoverLostRuns(session)) {
    log('warn', 'A worker fell silent', { computationId, part: part ?? undefined });
  }
}

const work = Promise.all([
  ...lanes.map((lane) => lane.keepOpen(signal)),
  heartbeats.keepBeating(signal),
  repeat('Recovery', recover, RECOVERY_MILLISECONDS, signal),
  new Background(worker).keepWorking(),
  keepExamining(worker),
]);

await once(parentPort!, 'message');
stopping.abort();
await threads.close(new Interruption());
await work;
await Promise.all([pool.end(), heartbeatPool.end()]);
process.exit();
