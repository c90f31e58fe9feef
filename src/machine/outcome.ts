import { type Diagnostic, formatDiagnostic, isStackOverflow, locate, type StackFrame } from '../../grammar/index.js';
import { CheckFault } from '../interp/index.js';
import type { Spec } from '../link/index.js';
import { Ending, Fault, Trap, type TrapCause, type Unwind } from '../runtime/index.js';

export type Status = 'ok' | 'undefined' | 'unsupported' | 'trap' | 'error';

/** How a run ended. */
export interface Outcome {
  readonly status: Status;
  /** Why, for every status but `ok`. */
  readonly message?: string;
  /** Set for a trap. */
  readonly cause?: TrapCause;
  /** The line that decided it. */
  readonly diagnostic?: Diagnostic;
}

export function errorOutcome(diagnostic: Diagnostic): Outcome {
  return { status: 'error', message: formatDiagnostic(diagnostic), diagnostic };
}

/** Points at the innermost line outside the bundled library, as that is the one the reader can act on. */
function diagnose(spec: Spec, unwind: Unwind, outermost: string): Diagnostic {
  const { span, calls, message } = unwind;
  const names = [...calls.map(({ callee }) => callee), outermost];
  const spans = [span, ...calls.map((call) => call.span)];
  const stack = spans.flatMap((place, index): StackFrame[] =>
    place ? [{ name: names[index]!, location: locate(place) }] : [],
  );
  const shown = spans.find((place) => place && !spec.isBundledLibrary(place.source)) ?? span;
  const found = unwind instanceof CheckFault && (!shown || shown === span) && unwind.failure.diagnostic.location;
  return {
    kind: unwind instanceof Fault ? unwind.kind : 'runtime',
    message,
    location: found || (shown && locate(shown)),
    ...(unwind instanceof Fault ? { stack: calls.length > 0 ? stack : [] } : { severity: 'note' }),
  };
}

/** What an exception from running ASL means. Anything but the ASL's own doing is thrown on, as a bug. */
export function outcomeOf(spec: Spec, thrown: unknown, outermost: string): Outcome {
  if (isStackOverflow(thrown)) {
    return errorOutcome({
      kind: 'limit',
      message: `${outermost} nests calls and expressions too deeply for the stack`,
    });
  }
  if (thrown instanceof Fault) return errorOutcome(diagnose(spec, thrown, outermost));
  if (!(thrown instanceof Ending)) throw thrown;
  if (thrown.status === 'ok') return { status: 'ok' };
  const status = thrown.status === 'see' ? 'unsupported' : thrown.status;
  const cause = thrown instanceof Trap ? thrown.cause : undefined;
  return { status, message: thrown.message, cause, diagnostic: diagnose(spec, thrown, outermost) };
}
