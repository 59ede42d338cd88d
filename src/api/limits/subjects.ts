import type { SentSource } from '../../compute/input/sent-source.js';
import { isUnsavedId, MAX_UNSAVED_ID_LENGTH } from '../../compute/unsaved/unsaved-id.js';
import { openUnsaved } from '../codes/code-by-id.js';
import { codeByLabel } from '../codes/code-by-label.js';
import { isId } from '../ids.js';
import type { Subject } from './price.js';

export const NAMED_CODE: Subject = {
  async find({ codeId, id = codeId, name, label }, context) {
    if (isId(id)) return context.loaders.code.load(Number(id));
    if (isUnsavedId(id)) return { ...(await openUnsaved(context, id)), idLength: id.length };
    if (typeof label === 'string') return codeByLabel(context, label);
    return typeof name === 'string' ? context.catalog.codes.byName(name) : null;
  },
};

export const ANY_CODE: Subject = {
  async find(_, context) {
    const greatest = await context.scan(() => context.catalog.codes.finder.greatestSize());
    return { ...greatest, redundancy: greatest.syndromeLength };
  },
};

export const CODE_IN_INPUT: Subject = {
  isSlow: true,
  find: async ({ input }, context) => (await context.readInput(input as SentSource)).code,
};

export const UNSAVED_CODE_IN_INPUT: Subject = {
  isSlow: true,
  async find(args, context) {
    const code = await CODE_IN_INPUT.find(args, context);
    return code && { ...code, idLength: MAX_UNSAVED_ID_LENGTH };
  },
};

export const CODE_OF_COMPUTATION: Subject = {
  async find({ id }, { services, loaders }) {
    const computation = isId(id) ? await services.compute.computations.find(Number(id)) : null;
    return computation && loaders.code.load(computation.codeId);
  },
};
