import type { OpenedFile, Transport } from './transport.ts';

/** A request can outlive its page only if it is under 64 KB, and a character takes up to three bytes. */
const keepAliveLength = 20_000;

/** The window's side of `summands serve`. Addresses are relative, because the page's own holds the token. */
export const browserTransport: Transport = { send, listen, openFile, saveFile };

async function send(name: string, input: unknown): Promise<string> {
  const body = JSON.stringify(input);
  const headers = { 'Content-Type': 'application/json' };
  const keepalive = body.length < keepAliveLength;
  const response = await fetch(`api/${name}`, { method: 'POST', headers, body, keepalive }).catch(() => {
    throw new Error('The server does not answer. Start "summands serve" again and open the address that it prints.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}

function listen(listener: (event: unknown) => void): void {
  const source = new EventSource('events');
  source.onmessage = (message: MessageEvent<string>) => listener(JSON.parse(message.data));
  source.onopen = () => listener({ type: 'connection', connected: true });
  source.onerror = () => listener({ type: 'connection', connected: false });
}

async function openFile(extensions: string[]): Promise<OpenedFile | null> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = extensions.map((extension) => `.${extension}`).join(',');
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.[0];
  return file ? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } : null;
}

async function saveFile(name: string, content: string | Uint8Array<ArrayBuffer>): Promise<boolean> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return true;
}
