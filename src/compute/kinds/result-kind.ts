import type { ResultWriter } from '../../catalog/bulk/result-writer.js';
import type { AnalysisRecord } from '../../catalog/results/analysis-record.js';
import type { Span } from '../../engine/kernels/index.js';
import type { CodeShape, LinearCode } from '../../engine/linear-code.js';
import type { ComputeSettings } from '../compute-settings.js';

/** All that the service knows of one kind of result. index.ts has the record of them. */
export type ResultKind<Result = unknown, Arguments = unknown> = Description<Result, Arguments> &
  (
    | { compute(job: Job<Result, Arguments>): Result | Promise<Result> }
    | { readonly parts: SplitWork<Result, Arguments> }
  );

interface Description<Result, Arguments> {
  /** What it stores, for the API's enum `ComputationKind`. */
  readonly description: string;
  /** The heading of its progress bar. */
  readonly activity: string;
  /** For a BibTeX entry, as the two halves of a sentence: what it gives, and "by …". */
  readonly citation: { readonly results: string; readonly method: string };
  /** How a page offers it. A kind with no offer is never started by name from a query. */
  readonly offer?: Offer;

  /**
   * Checks a client's arguments, and returns them as an object that is equal for equal requests.
   * `otherCodeId` in it names a second code, which the estimate and the job then get.
   */
  readArguments?(given: unknown, code: CodeShape): Arguments;
  /** Returns at once. Throws LIMIT_EXCEEDED for work that is already known to pass a limit. */
  estimate(subject: Subject<Arguments>): Estimate;
  /** A better time, from a short trial on the code. It runs in a thread, unless the work is quick. */
  trialSeconds?(job: Job<Result, Arguments>): number;
  /**
   * For work that a code's structure can shorten beyond any guess from its shape. Unless `estimate`
   * finds the work quick, this runs in a thread and takes its place, also that of its refusal.
   */
  estimateFromCode?(job: Job<Result, Arguments>): Estimate;
  /** Whether a query computes the analysis first, because the estimate needs its counts. */
  readonly needsAnalysis?: boolean;
  /** Whether its time is hard to foresee. A search must keep to `Job.budgetSeconds`. */
  readonly isSearch?: boolean;
  /** A sentence on what a search had proved when it met its time limit. */
  describePartial?(partial: Result): string;

  /** Whether to look for it unasked, given the kinds that have just been found for the code. */
  isWantedInBackground?(known: { minimumDistance: number | null; kinds: string[] }): boolean;

  /**
   * For a result with `rows`, each a record of values or of lists of values. They are stored one by
   * one, and can be downloaded under this name with these columns.
   */
  readonly list?: { readonly name: string; readonly columns: readonly string[] };
  /** For a result whose rows have tables of their own. */
  readonly bulkRows?: {
    /** The share of the progress that comes before the writing. */
    readonly computingShare: number;
    write(result: Result, writer: ResultWriter): Promise<boolean>;
  };
}

export interface Offer {
  /** As in "Waiting for the …". */
  readonly name: string;
  /** The label of the button that starts it. */
  readonly action: string;
  /** What the page says while it is missing. */
  readonly absence: string;
  /** Whether it is light enough to be started just by opening a page. */
  isLight(code: CodeShape): boolean;
}

/** What is known before any work. */
export interface Subject<Arguments = unknown> {
  readonly code: CodeShape;
  readonly otherCode?: CodeShape;
  readonly args: Arguments;
  readonly analysis?: Pick<AnalysisRecord, 'cosetCount' | 'leaderCount'>;
  readonly settings: ComputeSettings;
}

export interface Estimate {
  /** On one core. */
  readonly seconds: number;
  /** Where the work cannot simply keep to whatever memory it is given. */
  readonly bytes?: number;
  /** Whether it will run in parts of some seconds each. */
  readonly isSplit?: boolean;
  /** Keeps it out of the quick lane, however soon it would end. */
  readonly needsMuchMemory?: boolean;
  /** Lets a query start it, however long it would take. */
  readonly isAlwaysOnDemand?: boolean;
}

/** What work gets in its thread. */
export interface Job<Result = unknown, Arguments = unknown> {
  readonly code: LinearCode;
  readonly otherCode?: LinearCode;
  readonly args: Arguments;
  readonly settings: ComputeSettings;
  /** To pass on to the engine. */
  readonly options: {
    readonly threads: number;
    readonly maxBytes: number;
    readonly onProgress?: (fraction: number) => void;
  };
  /** In the background, the seconds of one core after which a search throws LIMIT_EXCEEDED. */
  readonly budgetSeconds?: number;
  /** Where it is known, perhaps without a codeword to show for it. */
  readonly minimumDistance: number | null;
  /** What an earlier search last gave to `onPartial`, after a round trip through JSON. */
  readonly partial?: Result;
  /** Stores what a search has proved so far, which then outlasts a stop. */
  onPartial(partial: Result): void;
}

export interface Plan {
  readonly partCount: number;
  /** For a round: the share of all the progress that it makes. Absent, the bar starts again. */
  readonly span?: Span;
}

/** Work as parts that any worker may run. Plans and parts are stored, so they must be plain JSON. */
export interface SplitWork<Result, Arguments, OwnPlan extends Plan = Plan, Part = unknown> {
  /** Raise it when stored plans or parts would be misread. They are then discarded. */
  readonly version: number;
  plan(job: Job<Result, Arguments>): OwnPlan;
  run(job: Job<Result, Arguments>, plan: OwnPlan, index: number): Part | Promise<Part>;
  /**
   * Gets the parts in order. Work that goes in rounds returns the next round's plan, and a plan of
   * one part that holds the state so far lets any long loop give way to other jobs.
   */
  merge(
    job: Job<Result, Arguments>,
    plan: OwnPlan,
    parts: readonly Part[],
  ): { readonly result: Result } | { readonly nextPlan: OwnPlan };
}
