// The companion as the library's R code sees it.
import { builtin, type Definition, type Invocation, primitive, raiseThrown } from '../../../eval/native';
import { heldByCompanion, logical, RError, type RValue, string, strings, unsupported } from '../../../values';
import { stringArgument } from '../../support/arguments';

/** A function that raises an error about `what`, as if its caller had. */
function raising(name: string, errorAbout: (what: string) => RError): Definition {
  const raise = (c: Invocation, what: RValue): never =>
    raiseThrown(c.r, errorAbout(stringArgument(what, 'what')), c.callingFrame?.call ?? null);
  return builtin(name, 'what', raise);
}

export const companion: Definition[] = [
  // These two leave the call to the companion, if there is one.
  raising('.unsupported', unsupported),
  raising('.heldByCompanion', heldByCompanion),
  raising('.refuse', (what) => new RError(unsupported(what).message)),

  primitive('.hasCompanion', '', (c) => logical(c.r.companion.isAvailable())),
  primitive('.isCompanionRunning', '', (c) => logical(c.r.companion.isRunning)),
  primitive('.companionAdvice', '', (c) => string(c.r.companion.advice())),
  primitive('.companionNamespaces', '', (c) => strings(c.r.companion.loadedNamespaces)),
  primitive('.isForeign', 'x', (c, x) =>
    logical(x.type === 'environment' ? x.isForeign : c.r.companion.isForeign(x)),
  ),
  primitive('.askCompanion', 'request, ...', (c, request) =>
    c.r.companion.request(stringArgument(request, 'request'), ...c.dots),
  ),
];
