// Checks the open files once typing rests. A change in one file may bring or clear a warning in another.
import { isDeepStrictEqual } from 'node:util';
import type { PublishDiagnosticsParams } from 'vscode-languageserver';
import type { Workspace } from '../project/workspace';
import type { Client } from '../protocol/client';
import { diagnosticsOf } from './diagnostics';

const REST_MILLISECONDS = 150;

export class Checker {
  private timer: NodeJS.Timeout | undefined;
  private readonly published = new Map<string, PublishDiagnosticsParams>();

  constructor(
    private readonly client: Client,
    private readonly workspace: Workspace,
    private readonly publish: (params: PublishDiagnosticsParams) => void,
    private readonly report: (error: unknown) => void,
  ) {}

  checkSoon(): void {
    this.stop();
    this.timer = setTimeout(() => this.check().catch(this.report), REST_MILLISECONDS);
  }

  forget(uri: string): void {
    this.published.delete(uri);
    this.publish({ uri, diagnostics: [] });
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private async check(): Promise<void> {
    const project = await this.workspace.current();
    for (const document of project.documents) {
      const { uri, version } = document;
      if (version === null) continue;
      const found = { uri, version, diagnostics: diagnosticsOf(project, document) };
      if (isDeepStrictEqual(found, this.published.get(uri))) continue;
      this.published.set(uri, found);
      this.publish({ ...found, version: this.client.takesDiagnosticVersions ? version : undefined });
    }
  }
}
