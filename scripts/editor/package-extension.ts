import { createVSIX } from '@vscode/vsce';

/** Packs what is in dist/ now, with the manifest and the files that .vscodeignore lets through. */
export async function packageExtension(packagePath: string): Promise<string> {
  await createVSIX({
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}
