/** How long a command or a call waits for another program to let go of a file. */
export const lockMilliseconds = 15_000;
