import { contextBridge, ipcRenderer } from 'electron';
import type { Transport } from '../api/transport.ts';
import { channels } from './channels.ts';

/** Electron puts the channel's name before the message of a handler's error, which is meant for the user. */
function invoke<T>(channel: string, ...values: unknown[]): Promise<T> {
  return ipcRenderer.invoke(channel, ...values).catch((error: Error) => {
    throw new Error(error.message.replace(/^Error invoking remote method '[^']*': (\w+: )?/, ''));
  });
}

const transport: Transport = {
  send: (name, input) => invoke(channels.call, name, input),
  listen: (listener) => void ipcRenderer.on(channels.event, (_, event: unknown) => listener(event)),
  openFile: (extensions) => invoke(channels.openFile, extensions),
  saveFile: (name, content) => invoke(channels.saveFile, name, content),
};

contextBridge.exposeInMainWorld('summands', transport);
