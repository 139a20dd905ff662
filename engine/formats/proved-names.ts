import type { Identity, ProvedName, Standard } from '../result/result.ts';

/** What a name is built from, without the operations on it. */
export function rootOf(name: Standard): Standard {
  return 'of' in name ? rootOf(name.of) : name;
}

/** The proved name by which a summand goes. One that refers to another summand is only mentioned. */
export function leadingName(identity: Identity | undefined): ProvedName | undefined {
  return identity?.names.find(({ of }) => rootOf(of).kind !== 'summand');
}

/** The names from a script that some summands go by, as `M_1` also for `M1`, which is typeset alike. */
export function namesFromScript(classes: readonly { identity?: Identity }[]): string[] {
  return classes
    .flatMap(({ identity }) => identity?.names ?? [])
    .map(({ of }) => rootOf(of))
    .flatMap((root) => (root.kind === 'named' ? [root.name.replace(/^([A-Za-z]+)(\d+)$/, '$1_$2')] : []));
}
