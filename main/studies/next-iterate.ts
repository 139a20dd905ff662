import { sumOf, type IterateStudy } from '../../engine/entries/basics.ts';

// Fitted to plane cubics and quartics with iterates of 3 to 23 s, within a factor of 6. Surfaces take longer, which the last time corrects.
const exponent = 2.5;
const secondsPerUnit = 2e-6;
/** So much of an iterate's time may be the engine's warming up, which does not grow. */
const fixedSeconds = 1;

/**
 * A guess at the time of the next iterate, from the classes that it will push forward and those that the last one did.
 * The time of the last is scaled up. If that came from the cache it says nothing, so the sizes alone set a least time.
 */
export function expectedSeconds({ classes, rows }: IterateStudy, lastSeconds: number): number {
  const newIn = (iterate: number): number[] =>
    classes.filter(({ firstSeen }) => firstSeen === iterate).map(({ generators }) => generators);
  const [next, last] = [newIn(rows.length - 1), newIn(rows.length - 2)];
  if (last.length === 0) return 0;
  const work = (sizes: number[]): number => sumOf(sizes, (size) => size ** exponent);
  const growth = Math.max(...next) / Math.max(...last);
  return work(next) * Math.max((lastSeconds - fixedSeconds) / work(last), secondsPerUnit * growth ** exponent);
}
