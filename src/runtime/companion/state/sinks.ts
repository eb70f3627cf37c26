// One stack of sinks. What either side prints goes to the latest, whichever side has it.
import type { Interpreter } from '../../eval/native';
import type { OutputStream } from '../../host/host';
import { Connection } from '../../library/base/io/connections/connection';
import { ConnectionTable, type Diversion } from '../../library/base/io/connections/table';
import type { Sender } from '../wire/steps';

/** Stands in rscope's stack for a sink of the companion's. */
class ForeignSink extends Connection {
  override readonly isForeign = true;

  constructor(
    r: Interpreter,
    readonly forward: (text: string) => void,
  ) {
    super(r, 'textConnection', 'a sink of a package');
    this.isOpen = true;
    this.mode = 'w';
  }

  override writeText(text: string): void {
    this.noteChange();
    this.forward(text);
  }
}

export class SharedSinks {
  /** The companion's stack. A bypass there leads its output to a later sink of rscope's. */
  private readonly stack: (Diversion | 'bypass')[] = [];
  private messages: Diversion | null = null;
  private readonly forwarders = new WeakMap<object, Diversion>();

  constructor(
    private readonly r: Interpreter,
    private readonly sender: Sender,
  ) {}

  /** For what the companion has printed in spite of any sink of its own. */
  print(stream: OutputStream, text: string): void {
    const { r } = this;
    let sink = stream === 'stdout' ? r.state.outputSink : r.state.messageSink;
    for (let own; sink !== null && (own = this.forwarders.get(sink));) sink = own.previous;
    if (sink === null) r.host.write(stream, text);
    else sink(text);
  }

  share(): void {
    const { r, stack } = this;
    if (stack.length === 0) return;
    const isLatestOurs = r.state.outputSink === null || !this.forwarders.has(r.state.outputSink);
    if (isLatestOurs === (stack.at(-1) === 'bypass')) return;
    if (isLatestOurs) stack.push('bypass');
    else stack.pop();
    this.sender.post('Bypass', { isOn: isLatestOurs });
  }

  adopt(count: number, divertsMessages: boolean): void {
    const { r, stack } = this;
    const table = r.state.part(ConnectionTable);
    const own = (): number => stack.filter((entry) => entry !== 'bypass').length;
    while (own() < count) {
      const diversion = this.divert('stdout');
      table.diversions.push(diversion);
      stack.push(diversion);
    }
    while (own() > count) {
      const [diversion] = stack.splice(
        stack.findLastIndex((entry) => entry !== 'bypass'),
        1,
      ) as Diversion[];
      if (table.diversions.at(-1) === diversion) r.state.outputSink = diversion.previous;
      table.diversions.splice(table.diversions.indexOf(diversion), 1);
      table.destroy(diversion.connection);
    }
    if (divertsMessages && this.messages === null)
      table.messageDiversion = this.messages = this.divert('stderr');
    if (!divertsMessages && this.messages !== null) {
      r.state.messageSink = this.messages.previous;
      table.destroy(this.messages.connection);
      table.messageDiversion = this.messages = null;
    }
  }

  private forward(stream: OutputStream, text: string): void {
    this.share();
    this.sender.post('Write', { stream, text });
  }

  private divert(stream: OutputStream): Diversion {
    const { r } = this;
    const connection = r.state
      .part(ConnectionTable)
      .add(new ForeignSink(r, (text) => this.forward(stream, text)));
    const sink = stream === 'stdout' ? 'outputSink' : 'messageSink';
    const diversion: Diversion = {
      connection,
      serial: connection.serial,
      ending: 'destroy',
      previous: r.state[sink],
    };
    const write = (text: string): void => connection.writeText(text);
    this.forwarders.set(write, diversion);
    r.state[sink] = write;
    return diversion;
  }
}
