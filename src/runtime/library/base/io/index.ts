import type { Definition } from '../../../eval/native';
import { memoryCompression } from './compression/memory-compression';
import { binary } from './connections/binary';
import { constructors } from './connections/constructors';
import { control } from './connections/control';
import { countedText } from './connections/counted-text';
import { gzcon } from './connections/gzcon';
import { lines } from './connections/lines';
import { sinks } from './connections/sink';
import { fileChanges } from './files/changes';
import { fileQuestions } from './files/facts';
import { sessionFolders } from './files/folders';
import { listing } from './files/listing';
import { paths } from './files/paths';
import { lazyLoading } from './serialization/lazy-load';
import { serialization } from './serialization/serialize';
import { scanning } from './tables/scan';

export const io: Definition[] = [
  ...constructors,
  gzcon,
  ...control,
  ...lines,
  ...sinks,
  ...paths,
  ...fileQuestions,
  ...fileChanges,
  ...sessionFolders,
  ...listing,
  ...scanning,
  ...binary,
  ...countedText,
  ...memoryCompression,
  ...serialization,
  ...lazyLoading,
];
