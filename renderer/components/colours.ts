const colourCount = 10;

/** The colour of the class with this index in a result, as a CSS value. It is the same in every view. */
export function classColour(index: number): string {
  return `var(--class-${index % colourCount})`;
}
