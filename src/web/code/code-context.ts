import { createContext, use } from 'react';
import type {
  CodeEntryFragment,
  ComputationStateFragment,
  ReachFragment,
} from '../generated/operations.js';

export interface OpenCode extends CodeEntryFragment, ReachFragment {
  readonly computations: readonly ComputationStateFragment[];
}

export const CodeContext = createContext<OpenCode | null>(null);

/** The code whose pages are open. */
export function useCode(): OpenCode {
  const code = use(CodeContext);
  if (!code) throw new Error('useCode needs a WithCode above it.');
  return code;
}

/** Tells the code apart in a file's name, which an unsaved code's id is not fit for. */
export function fileStemOf({ id, isSaved, length, dimension }: OpenCode): string {
  return isSaved ? id : `${length}_${dimension}`;
}
