import type { KernelsByPackage } from '../support/loader';
import { dplyr } from './dplyr';
import { glue } from './glue';
import { magrittr } from './magrittr';
import { rlang } from './rlang';
import { stringr } from './stringr';
import { testthat } from './testthat';

/** The TypeScript of the bundled packages. One that is all R needs no entry. */
export const BUNDLED_KERNELS: KernelsByPackage = {
  dplyr,
  glue,
  magrittr,
  rlang,
  stringr,
  testthat,
};
