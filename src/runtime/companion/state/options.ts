import type { Interpreter } from '../../eval/native';
import { isDefaultOption } from '../../library/base/session/default-options';
import { setOption } from '../../library/base/session/options';
import { list, NULL } from '../../values';
import { WatchedBindings } from '../crossing/binding-tracker';
import type { Received, Sender } from '../wire/steps';

export class SharedOptions {
  private readonly tracker: WatchedBindings;

  constructor(
    private readonly r: Interpreter,
    private readonly sender: Sender,
  ) {
    this.tracker = new WatchedBindings(r.options);
    // Each R keeps the defaults of its own version and site.
    for (const name of r.options.names()) if (isDefaultOption(r, name)) this.tracker.accept(name);
  }

  share(): void {
    const { changed, removed } = this.tracker.takeChanges();
    const names = [...changed, ...removed];
    const values = names.map((name) => this.r.option(name) ?? NULL);
    if (names.length > 0) this.sender.post('Options', { values: list(values, names) });
  }

  adopt(step: Received): void {
    for (const [name, value] of step.part('values').entries) {
      setOption(this.r, name, value);
      this.tracker.accept(name);
    }
  }
}
