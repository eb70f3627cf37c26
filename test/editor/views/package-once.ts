import { packageExtension } from '../../../scripts/editor/package-extension';

export default async function setup(project) {
  project.provide('vsix', await packageExtension('.cache/under-test.vsix'));
}
