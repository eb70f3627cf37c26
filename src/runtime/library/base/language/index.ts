import { CONSTRUCTS, type Definition } from '../../../eval/native';
import { defaultChoices } from './default-choices';
import { evaluation } from './evaluation';
import { functionParts } from './function-parts';
import { exitCode } from './on-exit';
import { s3 } from './s3';
import { quoting } from './substitute';
import { suppliedArguments } from './supplied-arguments';

export const language: Definition[] = [
  ...CONSTRUCTS,
  ...defaultChoices,
  ...evaluation,
  ...exitCode,

  ...functionParts,
  ...quoting,
  ...s3,
  ...suppliedArguments,
];
