// The user's files that a package reads and evaluates in the companion. R/files.R is the other end.
import type { Interpreter } from '../../eval/native';
import { decodeScript } from '../../syntax/decode';
import { Call, NULL, Position, type RValue, Source, symbol } from '../../values';
import { record, type Sender } from '../wire/steps';
import type { Found, Registry } from './registry';

/** Each file is captured code: one block, of which the companion tells each statement. */
export class OpenedFiles {
  private readonly blocks: Call[] = [];
  private isFollowing = false;

  constructor(
    private readonly r: Interpreter,
    private readonly registry: Registry,
    private readonly sender: Sender,
  ) {}

  /** Only a debugger has the companion tell of files. */
  share(): void {
    if (this.isFollowing || this.r.now.observer?.expect === undefined) return;
    this.isFollowing = true;
    this.sender.post('FollowFiles', {});
  }

  /** Gives the file's number and its block, or NULL if there is nothing in it to follow. */
  open(path: string): RValue {
    const contents = this.r.host.readFile(path);
    if ('error' in contents) return NULL;
    const text = decodeScript(contents.value);
    const isSame = ({ position }: Call): boolean =>
      position?.source.path === path && position.source.text === text;
    const block = this.blocks.find(isSame) ?? this.read(new Source(text, path));
    if (block === null) return NULL;
    this.registry.offer(block);
    return record({ id: this.blocks.indexOf(block), block });
  }

  find(id: number): Found | null {
    const piece = this.registry.pieces.find(({ expr }) => expr === this.blocks[id]);
    return piece === undefined ? null : { piece, site: piece.sites[0] };
  }

  private read(source: Source): Call | null {
    const statements = this.r.now.observer?.expect?.(source) ?? [];
    if (statements.length === 0) return null;
    // With a last element of its own, a block of one statement is not taken for that statement.
    const exprs = [...statements.map(({ expr }) => expr), NULL];
    const positions = [...statements.map(({ position }) => position), null];
    const block = new Call(symbol('{'), exprs, null, new Position(source, 0, source.text.length), positions);
    this.blocks.push(block);
    return block;
  }
}
