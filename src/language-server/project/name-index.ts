import type { RDocument } from '../analysis/document';

/** The files that mention each name. An edit changes only its own file's entries. */
export class NameIndex {
  private readonly documents = new Map<string, Set<RDocument>>();

  add(document: RDocument): void {
    for (const name of document.analysis.mentionsNamed.keys())
      this.documents.set(name, (this.documents.get(name) ?? new Set()).add(document));
  }

  remove(document: RDocument): void {
    for (const name of document.analysis.mentionsNamed.keys()) {
      const others = this.documents.get(name);
      others?.delete(document);
      if (others?.size === 0) this.documents.delete(name);
    }
  }

  mentioning(name: string): Iterable<RDocument> {
    return this.documents.get(name) ?? [];
  }
}
