import { browserTransport } from './browser-transport.ts';
import { calls, reply, type CallInput, type CallName, type CallOutput } from './calls.ts';
import { event, type AppEvent, type EventOf } from './events.ts';
import type { Transport } from './transport.ts';

export interface Client extends Pick<Transport, 'openFile' | 'saveFile'> {
  /** The desktop has native menus and file dialogs; a browser has neither. */
  readonly host: 'desktop' | 'browser';
  /** Rejects with an error whose message is for the user. */
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>>;
  /** Returns a function that ends the subscription. */
  on<Type extends AppEvent['type']>(type: Type, listener: (event: EventOf<Type>) => void): () => void;
}

/** The window's connection to the application, in either host. */
export function connect(): Client {
  const desktop = (globalThis as { summands?: Transport }).summands;
  return desktop ? createClient('desktop', desktop) : createClient('browser', browserTransport);
}

export function createClient(host: Client['host'], transport: Transport): Client {
  const listeners = new Set<(event: AppEvent) => void>();
  transport.listen((message) => {
    const received = event.parse(message);
    for (const listener of [...listeners]) listener(received);
  });

  return {
    host,
    openFile: (extensions) => transport.openFile([...extensions]),
    saveFile: (name, content) => transport.saveFile(name, content),

    async call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>> {
      // Reactive proxies cannot cross to another process; their JSON can.
      const answer = reply.parse(JSON.parse(await transport.send(name, JSON.parse(JSON.stringify(input)))));
      if ('error' in answer) throw new Error(answer.error);
      const checked = calls[name].output.safeParse(answer.value);
      if (!checked.success) throw new Error(checked.error.issues[0].message);
      return checked.data as CallOutput<Name>;
    },

    on<Type extends AppEvent['type']>(type: Type, listener: (event: EventOf<Type>) => void): () => void {
      const filtered = (received: AppEvent): void => {
        if (received.type === type) listener(received as EventOf<Type>);
      };
      listeners.add(filtered);
      return () => listeners.delete(filtered);
    },
  };
}
