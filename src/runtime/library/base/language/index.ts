import type { Definition } from '../../../eval';
import { controlFlow } from './control-flow';
import { evaluation } from './evaluation';
import { frames } from './frames';
import { functionParts } from './function-parts';
import { exitCode } from './on-exit';
import { s3 } from './s3';
import { quoting } from './substitute';
import { suppliedArguments } from './supplied-arguments';
import { switching } from './switch';
import { tailCalls } from './tail-calls';

export const language: Definition[] = [
  ...controlFlow,
  ...evaluation,
  ...exitCode,
  ...frames,
  ...functionParts,
  ...quoting,
  ...s3,
  ...suppliedArguments,
  ...switching,
  ...tailCalls,
];
