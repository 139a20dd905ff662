import { browserTransport } from './browser-transport.ts';
import { calls, reply, type CallInput, type CallName, type CallOutput, type Reply } from './calls.ts';
import { event, type AppEvent, type EventOf } from './events.ts';
import { lockMilliseconds } from './patience.ts';
import { readStored } from './stored-result.ts';
import type { Transport } from './transport.ts';

const retryMilliseconds = 150;

export interface Client extends Pick<Transport, 'openFile' | 'saveFile'> {
  /** The desktop has native menus and file dialogs; a browser has neither. */
  readonly host: 'desktop' | 'browser';
  /** Rejects with an error whose message is for the user. */
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>>;
  /** A call from a page that is going away. The application does the waiting, and nobody hears the answer. */
  post<Name extends CallName>(name: Name, input: CallInput<Name>): void;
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
  const deliver = (received: AppEvent): void => [...listeners].forEach((listener) => listener(received));
  transport.listen((message) => deliver(event.parse(message)));
  let waiting = 0;

  /** The waiting is done here: a browser has six connections, and calls that held them would keep Cancel out. */
  async function ask(name: CallName, input: object): Promise<Reply> {
    const request = { ...plain(input), wait: false };
    const attempt = async (): Promise<Reply> => reply.parse(JSON.parse(await transport.send(name, request)));
    const end = Date.now() + lockMilliseconds;
    let answer = await attempt();
    if (!isLocked(answer)) return answer;
    if (waiting++ === 0) deliver({ type: 'lock', waiting: true });
    try {
      while (isLocked(answer) && Date.now() < end) {
        await new Promise((resume) => setTimeout(resume, retryMilliseconds));
        answer = await attempt();
      }
      return answer;
    } finally {
      if (--waiting === 0) deliver({ type: 'lock', waiting: false });
    }
  }

  return {
    host,
    openFile: (extensions) => transport.openFile([...extensions]),
    saveFile: (name, content) => transport.saveFile(name, content),
    post: (name, input) => void transport.send(name, plain(input)).catch(() => undefined),

    async call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>> {
      const answer = await ask(name, input);
      if ('error' in answer) throw new Error(answer.error);
      return readStored<unknown>(calls[name].output, answer.value) as CallOutput<Name>;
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

/** Reactive proxies cannot cross to another process; their JSON can. */
function plain(input: object): object {
  return JSON.parse(JSON.stringify(input)) as object;
}

function isLocked(answer: Reply): boolean {
  return 'error' in answer && answer.locked === true;
}
