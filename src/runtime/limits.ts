import { Fault } from './fault.js';

export const DEFAULT_MAX_STEPS = 20_000_000;
export const MAX_CALL_DEPTH = 1000;
export const MAX_WIDTH = 2 ** 20;
export const MAX_INTEGER_BITS = 2 ** 21;
export const MAX_ARRAY_LENGTH = 2 ** 20;
export const MAX_STRING_LENGTH = 2 ** 20;

/**
 * What the running ASL may still spend. A statement is one step, and work on a very large value is charged by its
 * size, so that the limit bounds time and memory too. ASL runs synchronously, so one meter serves every machine.
 */
export const budget = { limit: Number.POSITIVE_INFINITY, remaining: Number.POSITIVE_INFINITY };

export function charge(steps: number): void {
  budget.remaining -= steps;
  if (budget.remaining < 0) {
    throw new Fault(`stopped at the limit of ${budget.limit} steps; is there an endless loop?`, 'limit');
  }
}

export function withBudget<Result>(steps: number, work: () => Result): Result {
  const { limit, remaining } = budget;
  budget.limit = budget.remaining = steps;
  try {
    return work();
  } finally {
    budget.limit = limit;
    budget.remaining = remaining;
  }
}
