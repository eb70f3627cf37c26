import type { RDocument } from '../analysis/document';
import type { Project } from '../project/project';
import type { Client } from '../protocol/client';

/** What a request about one file is answered from. */
export interface FileRequest {
  readonly client: Client;
  readonly project: Project;
  readonly document: RDocument;
}

export interface CursorRequest extends FileRequest {
  readonly offset: number;
}
