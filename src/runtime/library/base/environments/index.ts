import type { Definition } from '../../../eval/native';
import { environmentLinks } from './environments';
import { frames } from './frames';
import { listing } from './listing';
import { locks } from './locks';
import { searching } from './search-path';
import { variables } from './variables';

export const environments: Definition[] = [
  ...environmentLinks,
  ...listing,
  ...locks,
  ...searching,
  ...variables,
  ...frames,
];
