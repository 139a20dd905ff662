import { beside, type Net } from './net.ts';

/** Writes text line by line. Nets wait for the end of their line, since they may reach above and below it. */
export class Printer {
  private readonly write: (text: string) => void;
  private line: (Net | string)[] = [];

  constructor(write: (text: string) => void) {
    this.write = write;
  }

  add(piece: Net | string): void {
    if (typeof piece !== 'string') return void this.line.push(piece);
    piece.split('\n').forEach((part, k) => {
      if (k > 0) this.flush('\n');
      if (part) this.line.push(part);
    });
  }

  flush(ending = ''): void {
    const text = beside(this.line).lines.join('\n') + ending;
    this.line = [];
    if (text) this.write(text);
  }
}
