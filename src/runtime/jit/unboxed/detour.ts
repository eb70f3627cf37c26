// Code for a loop in one of whose branches a debugger waits for something. That branch is left to the tree walker, so a
// search of the past for a rare event runs as fast as the program did.
import type { Environment } from '../../values';
import type { Interpreter } from '../../eval/core/interpreter';
import type { Scalar } from '../scalar-operations/scalars';
import { unsupported } from '../writing/unsupported';
import { MainScope } from './emit/main-scope';
import { Writer } from './emit/writer';

class DetourWriter extends Writer {
  override attempt(emit: () => void): boolean {
    const { length } = this.points;
    return super.attempt(() => {
      emit();
      if (this.points.slice(length).some(({ armed }) => armed)) unsupported();
    });
  }
}

export class DetourScope extends MainScope {
  constructor(r: Interpreter, env: Environment) {
    super(new DetourWriter(r, env));
  }

  override assign(name: string, operator: string, value: Scalar): void {
    this.requireUnwatched(name);
    super.assign(name, operator, value);
  }

  override target(name: string, operator: string): string {
    this.requireUnwatched(name);
    return super.target(name, operator);
  }

  private requireUnwatched(name: string): void {
    if (this.out.r.realm.namesToWatch.has(name)) unsupported();
  }
}
