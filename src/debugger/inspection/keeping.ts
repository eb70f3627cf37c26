import type { Binding } from '../../runtime/values';

/** A value that one variable alone holds is changed in place. After this, a change makes a copy. */
export function keepAsItIs(binding: Binding | undefined): void {
  if (typeof binding === 'object' && 'owner' in binding) binding.owner = null;
}
