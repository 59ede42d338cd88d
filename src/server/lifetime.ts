import { GraphQLError } from 'graphql';
import type { Logger } from 'pino';
import { isOutage, isTimeout } from '../catalog/database/database-errors.js';

/** A step that hangs, as on a frozen database, must not keep the later ones from running. */
const STEP_MILLISECONDS = 8000;

export type OnStop = (step: () => unknown) => void;

/**
 * Starts a service and keeps it up until SIGINT, SIGTERM or SIGHUP. Then, or if starting fails,
 * runs the steps that it registered, last first. `signal` ends the waits of a start.
 */
export async function runUntilStopped(
  logger: Logger,
  start: (onStop: OnStop, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const steps: (() => unknown)[] = [];
  // The handlers stay, because npm passes on a second copy of a terminal's Ctrl-C.
  const signalled = new Promise<string>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  // Every thread pipes its output to these, and there may be dozens.
  for (const stream of [process.stdout, process.stderr]) stream.setMaxListeners(0);
  const stopping = new AbortController();
  void signalled.then(() => stopping.abort());
  process.on('unhandledRejection', (reason) => {
    // When an item of a list fails at once, GraphQL stops listening to those before it.
    if (reason instanceof GraphQLError) return;
    // graphile-worker does not await the removal of a finished job. Recovery cleans up after it.
    if (!isOutage(reason) && !isTimeout(reason)) throw reason;
    logger.warn({ err: reason }, 'A write was lost while the database was away');
  });
  try {
    await start((step) => steps.unshift(step), stopping.signal).catch((error: unknown) => {
      if (!stopping.signal.aborted) throw error;
    });
    logger.info({ signal: await signalled }, 'Stopping');
  } finally {
    for (const step of steps) await finishStep(step, logger);
  }
}

async function finishStep(step: () => unknown, logger: Logger): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const tooLong = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error('It took too long.')), STEP_MILLISECONDS);
  });
  try {
    await Promise.race([step(), tooLong]);
  } catch (error) {
    logger.warn({ err: error }, 'A step of stopping failed');
  } finally {
    clearTimeout(timer);
  }
}
