/** What the subject of a script is called, for the left side of the typeset decomposition. */
export type Label =
  | { kind: 'module' | 'sheaf' | 'ideal' | 'ring' | 'cokernel' | 'tangent' | 'cotangent'; name?: string }
  | { kind: 'structure-sheaf'; twist?: number[] }
  | { kind: 'pushforward' | 'pullback'; iterate: number; of: Label };

/** A persistence module is called after the homology that was taken. */
export function homologyLabel({ homology }: { homology: number }): Label {
  return { kind: 'module', name: `H_${homology}` };
}

/** Whether a stated label is right. It may leave a module or a sheaf without the name that it has. */
export function fitsLabel(stated: Label, actual: Label): boolean {
  if ('of' in stated || 'of' in actual) {
    const isAlike =
      'of' in stated && 'of' in actual && stated.kind === actual.kind && stated.iterate === actual.iterate;
    return isAlike && fitsLabel(stated.of, actual.of);
  }
  if (stated.kind === 'structure-sheaf' || actual.kind === 'structure-sheaf')
    return (
      stated.kind === 'structure-sheaf' && actual.kind === stated.kind && String(stated.twist) === String(actual.twist)
    );
  const isModule = stated.kind === 'cokernel' && actual.kind === 'module' && actual.name !== undefined;
  return stated.name === undefined
    ? stated.kind === actual.kind || isModule
    : stated.kind === actual.kind && stated.name === actual.name;
}
