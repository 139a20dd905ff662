/** A file name from a user's title, with nothing that a file system, a shell or TeX would interpret. */
export function fileName(title: string | undefined, extension: string): string {
  const words = title?.match(/[\p{L}\p{N}]+/gu) ?? ['summands'];
  return `${words.join('-').toLowerCase().slice(0, 60)}.${extension}`;
}
