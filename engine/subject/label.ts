/** What the subject of a script is called, for the left side of the typeset decomposition. */
export type Label =
  | { kind: 'module' | 'sheaf' | 'ideal' | 'ring' | 'cokernel' | 'tangent' | 'cotangent'; name?: string }
  | { kind: 'structure-sheaf'; twist?: number[] }
  | { kind: 'pushforward' | 'pullback'; iterate: number; of: Label };
