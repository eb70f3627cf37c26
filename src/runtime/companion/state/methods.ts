// One set of S3 and S4 methods. R/s3-methods.R and R/s4.R are the other end.
import type { Interpreter } from '../../eval/native';
import { ClassTable } from '../../library/methods/classes/class-table';
import { MethodTable } from '../../library/methods/generics/method-table';
import { Deferred, type Environment, list, type RValue } from '../../values';
import { WatchedBindings } from '../crossing/binding-tracker';
import type { Received, Sender } from '../wire/steps';

export class SharedMethods {
  private readonly registered: WatchedBindings;
  private formalVersion = 0;

  constructor(
    private readonly r: Interpreter,
    private readonly sender: Sender,
    /** Reads a method that the companion has registered, whichever companion that then is. */
    private readonly fetch: (name: string) => RValue,
  ) {
    this.registered = new WatchedBindings(r.s3Methods);
    r.state.part(MethodTable).activate();
  }

  share(): void {
    const { r, sender } = this;
    // The rest come from packages, which register them there too.
    const names = this.registered
      .takeChanges()
      .changed.filter((name) => !(r.s3Methods.binding(name) instanceof Deferred));
    const methods = names.map((name) => r.get(r.s3Methods, name) as RValue);
    if (names.length > 0) sender.request('registerMethods', list(methods, names));
    const version = r.state.part(MethodTable).version;
    if (version === this.formalVersion) return;
    this.formalVersion = version;
    const namespace = r.get(r.namespaces, 'methods') as Environment;
    sender.request('defineFormally', r.call('.formalDefinitions', [], null, namespace));
  }

  adopt(step: Received): void {
    const { s3Methods } = this.r;
    // A generic of rscope's that has no default method does that work itself.
    const isLacking = (name: string): boolean => !s3Methods.has(name) && !name.endsWith('.default');
    for (const name of [...step.texts('ofOwnPackages').filter(isLacking), ...step.texts('ofOthers')]) {
      s3Methods.define(name, new Deferred(() => this.fetch(name), true));
    }
  }

  /** A package has been loaded, and may have defined classes. */
  forgetForeignClasses(): void {
    this.r.state.part(ClassTable).forgetForeign();
  }
}
