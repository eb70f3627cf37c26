import type { Definition } from '../../../eval';
import { binary } from './connections/binary';
import { constructors } from './connections/constructors';
import { control } from './connections/control';
import { lines } from './connections/lines';
import { sinks } from './connections/sink';
import { fileSystem } from './files/file-system';
import { listing } from './files/listing';
import { paths } from './files/paths';
import { lazyLoading } from './serialization/lazy-load';
import { serialization } from './serialization/serialize';
import { scanning } from './tables/scan';

export const io: Definition[] = [
  ...constructors,
  ...control,
  ...lines,
  ...sinks,
  ...paths,
  ...fileSystem,
  ...listing,
  ...scanning,
  ...binary,
  ...serialization,
  ...lazyLoading,
];
