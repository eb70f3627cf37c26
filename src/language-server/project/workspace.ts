// Keeps the files in step with the editor and the disk. An open file's text wins over the saved one.
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { RDocument } from '../analysis/document';
import type { Library } from '../packages/library';
import { keyOf, pathOf, stampOf, textOf } from './disk';
import { Graph, type GraphFile } from './graph';
import { linksOf } from './links';
import { NameIndex } from './name-index';
import { Project } from './project';
import { Roots } from './roots';

/** While files are indexed, other messages get a turn this often. */
const TURN_MILLISECONDS = 20;

/** With no word of changes, the disk is searched for each request. If that is slow, it gets a share of the time. */
const QUICK_SEARCH_MILLISECONDS = 60;
const SEARCH_SHARE = 1 / 20;

interface IndexedFile extends GraphFile {
  readonly document: RDocument;
  /** That of the saved file that was read, or null for an open one. */
  readonly stamp: string | null;
}

export function keyOfUri(uri: string): string {
  return keyOf(pathOf(uri) ?? uri);
}

export class Workspace {
  /** Whether the editor tells of changes on disk. */
  private isWatched = false;
  private roots: Roots;
  private readonly buffers = new Map<string, TextDocument>();
  private readonly files = new Map<string, IndexedFile>();
  private readonly names = new NameIndex();
  /** The files to read again, with their paths. */
  private readonly outdated = new Map<string, string | null>();
  /** Sourced paths that no search finds, and so no watcher covers. */
  private readonly strays = new Set<string>();
  private nextSearchAt = 0;
  private mustSearch = true;
  private graph: Graph | null = null;
  private project: Project | null = null;

  constructor(
    private folders: readonly string[],
    private readonly library: Promise<Library>,
  ) {
    this.roots = new Roots(folders);
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    this.folders = [...this.folders.filter((folder) => !removed.includes(folder)), ...added];
    this.roots = new Roots(this.folders);
    this.mustSearch = true;
    this.graph = null;
  }

  /** The file was opened or edited. */
  update(buffer: TextDocument): void {
    const key = keyOfUri(buffer.uri);
    const file = pathOf(buffer.uri);
    if (!this.buffers.has(key) && file !== null && this.roots.searchFor(file) !== null)
      this.mustSearch = true;
    this.buffers.set(key, buffer);
    this.outdated.set(key, file);
  }

  close(uri: string): void {
    this.buffers.delete(keyOfUri(uri));
    this.outdated.set(keyOfUri(uri), pathOf(uri));
  }

  /** What is not a known file may be a new one, or a folder. */
  noteChangeOnDisk(uri: string): void {
    const file = pathOf(uri);
    if (file !== null && this.files.has(keyOf(file))) this.compare(file);
    else this.mustSearch = true;
  }

  /** The editor tells of changes from now on. */
  trustWatcher(): void {
    this.isWatched = true;
    this.mustSearch = true;
  }

  /** For a request that may not rest on a watcher's word. */
  distrustDisk(): void {
    this.mustSearch = true;
  }

  /** An open file by itself, which need not wait for the others. */
  openDocument(uri: string): RDocument | undefined {
    const key = keyOfUri(uri);
    if (!this.buffers.has(key)) return undefined;
    if (this.outdated.has(key)) this.read(key, pathOf(uri));
    return this.files.get(key)?.document;
  }

  async current(): Promise<Project> {
    const library = await this.library;
    if (this.mustSearch || (!this.isWatched && performance.now() >= this.nextSearchAt)) this.search();
    for (const file of this.strays) this.compare(file);
    do {
      await this.readOutdated();
      if (this.graph === null) this.linkFiles();
    } while (this.outdated.size > 0 || this.graph === null);
    if (this.project === null) {
      library.forgetMissing();
      const documents = new Map([...this.files].map(([key, { document }]) => [key, document]));
      this.project = new Project(documents, this.names, this.graph, library);
    }
    return this.project;
  }

  private search(): void {
    const start = performance.now();
    const open = [...this.buffers.values()].flatMap(({ uri }) => pathOf(uri) ?? []);
    const found = [...this.roots.files(open), ...this.strays];
    const kept = new Set([...found.map(keyOf), ...this.buffers.keys()]);
    for (const key of this.files.keys()) if (!kept.has(key)) this.outdated.set(key, null);
    for (const file of found) this.compare(file);
    const spent = performance.now() - start;
    this.nextSearchAt = spent < QUICK_SEARCH_MILLISECONDS ? 0 : start + spent / SEARCH_SHARE;
    this.mustSearch = false;
  }

  private compare(file: string): void {
    const key = keyOf(file);
    if (!this.buffers.has(key) && stampOf(file) !== (this.files.get(key)?.stamp ?? null))
      this.outdated.set(key, file);
  }

  private async readOutdated(): Promise<void> {
    let turnEnd = performance.now() + TURN_MILLISECONDS;
    for (const [key, file] of this.outdated) {
      this.read(key, file);
      if (performance.now() < turnEnd) continue;
      await setImmediate();
      turnEnd = performance.now() + TURN_MILLISECONDS;
    }
  }

  /** A file with neither a buffer nor a path to read is dropped. */
  private read(key: string, file: string | null): void {
    this.outdated.delete(key);
    this.project = null;
    const buffer = this.buffers.get(key);
    const stamp = buffer === undefined && file !== null ? stampOf(file) : null;
    const saved =
      stamp === null || file === null
        ? undefined
        : TextDocument.create(pathToFileURL(file).href, '', 0, textOf(file));
    // A buffer is edited in place, and a document must stay as it was.
    const text = buffer
      ? TextDocument.create(buffer.uri, buffer.languageId, buffer.version, buffer.getText())
      : saved;
    const before = this.files.get(key);
    if (before !== undefined) this.names.remove(before.document);
    if (text === undefined) {
      this.files.delete(key);
    } else {
      const document = new RDocument(text, file, buffer?.version ?? null);
      this.names.add(document);
      this.files.set(key, { key, path: file, stamp, document, links: linksOf(document) });
    }
    if (!isDeepStrictEqual(before?.links, this.files.get(key)?.links)) this.graph = null;
  }

  private linkFiles(): void {
    this.project = null;
    this.graph = new Graph(new Map(this.files), this.roots);
    for (const file of this.graph.missing) {
      this.strays.add(file);
      this.compare(file);
    }
  }
}
