import { pack, unpack, type PortableMatrices } from '../decompose/portable.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { pushedBlocks, pushedIn, type Pushed } from '../module/frobenius/pushforward.ts';
import type { Degree } from '../ring/grading.ts';
import { parsePolynomial } from '../ring/polynomial-reader.ts';
import { realise } from '../subject/realise.ts';
import { ringData, ringFromData } from '../subject/rings.ts';
import type { RingData, Subject } from '../subject/subject.ts';

/** A pushforward with all that its blocks have in common worked out: the Gröbner basis, the sections and the classes. */
interface PreparedPushforward extends Omit<Pushed, 'module'> {
  /** Its ideal is the reduced Gröbner basis. */
  readonly ring: RingData;
  readonly degrees: readonly Degree[];
  readonly relations: PortableMatrices;
}

/** What another thread builds the same blocks from. Only a thread of this run may supply it, since nothing is checked. */
export type Prepared = { readonly pushforward: PreparedPushforward } | { readonly subject: Subject };

export function prepare({ blocks }: ModuleSubject, subject: Subject): Prepared {
  const pushed = pushedIn(blocks);
  if (!pushed) return { subject };
  const { module, ...rest } = pushed;
  const { ring, degrees, relations } = module;
  return { pushforward: { ...rest, ring: ringData(ring), degrees, relations: pack(ring, [relations]) } };
}

export function fromPrepared(prepared: Prepared): Pick<ModuleSubject, 'blocks' | 'extendedFrom'> {
  if ('subject' in prepared) return realise(prepared.subject).subject;
  const { ring: data, degrees, relations, ...rest } = prepared.pushforward;
  const ambient = ringFromData({ ...data, ideal: [] });
  const ring = ambient.withIdeal(data.ideal.map((text) => parsePolynomial(ambient, text)));
  return { blocks: pushedBlocks({ ...rest, module: { ring, degrees, relations: unpack(ring, relations)[0] } }) };
}
