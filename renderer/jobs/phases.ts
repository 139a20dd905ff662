import type { Phase } from '../../engine/entries/basics.ts';

export const phaseNames: Record<Phase, string> = {
  evaluate: 'Reading the script',
  construct: 'Building the module',
  minimise: 'Minimising',
  'free summands': 'Taking off free summands',
  endomorphisms: 'Solving for endomorphisms',
  split: 'Splitting',
  classify: 'Classifying',
  describe: 'Describing the summands',
  verify: 'Verifying',
};
