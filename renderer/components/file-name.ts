/** A user's title with nothing that a file system, a shell or TeX would interpret. */
export function fileStem(title: string | undefined): string {
  const words = title?.match(/[\p{L}\p{N}]+/gu) ?? ['summands'];
  return words.join('-').toLowerCase().slice(0, 60);
}

export function fileName(title: string | undefined, extension: string): string {
  return `${fileStem(title)}.${extension}`;
}
