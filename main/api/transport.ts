export interface OpenedFile {
  name: string;
  bytes: Uint8Array;
}

/** What a host provides in the window. On the desktop the preload script puts it at `window.summands`. */
export interface Transport {
  /** Resolves to a `Reply` as JSON. */
  send(name: string, input: unknown): Promise<string>;
  listen(listener: (event: unknown) => void): void;
  /** Lets the user choose a file with one of the extensions, given without dots. `null` if they chose none. */
  openFile(extensions: string[]): Promise<OpenedFile | null>;
  /** Lets the user keep a file, under a suggested name. `false` if they declined. */
  saveFile(name: string, content: string | Uint8Array<ArrayBuffer>): Promise<boolean>;
}
