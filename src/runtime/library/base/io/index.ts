import type { Definition } from '../../../eval';
import { constructors } from './connections/constructors';
import { control } from './connections/control';
import { lines } from './connections/lines';
import { sinks } from './connections/sink';
import { paths } from './files/paths';

export const io: Definition[] = [...constructors, ...control, ...lines, ...sinks, ...paths];
