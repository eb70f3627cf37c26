import type { Definition } from '../../../eval';
import { environmentLinks } from './environments';
import { locks } from './locks';
import { searching } from './search-path';
import { variables } from './variables';

export const environments: Definition[] = [...environmentLinks, ...locks, ...searching, ...variables];
