import type { ModuleResult } from '../../result/result.ts';

/** The entries of a presentation. Macaulay2 takes some seconds over the maps of one that has this many. */
const mostEntries = { graded: 1500, local: 400 };

const linearAlgebra = `scalars = coefficientRing theRing;
asColumns = matrices -> transpose matrix(scalars, apply(matrices, a -> flatten entries a));
-- A basis of the span of some square matrices.
spanning = matrices -> (
    n := numRows first matrices;
    apply(entries transpose gens gb asColumns matrices, flat -> matrix(scalars, pack(n, flat))));
dimensionOf = matrices -> if #matrices == 0 then 0 else numColumns gens gb asColumns matrices;
powerOf = (a, e) -> if e == 1 then a else (half := powerOf(a, e // 2); if even e then half * half else half * half * a);`;

const localMaps = `-- How the maps from one module to another act on the generators, modulo the maximal ideal.
topsOfMaps = (one, other) -> (
    hom := Hom(one, other);
    maps := map(hom, cover hom, 1);
    apply(numColumns maps, j -> matrix(scalars, entries sub(matrix homomorphism maps_{j}, scalars))));`;

/** All of Hom would take far longer than its part of degree 0. */
const gradedMaps = `-- How the maps of degree 0 from one module to another act on the generators, modulo the maximal ideal.
-- The image of each generator is an unknown element of its degree, and the relations must go to zero.
topsOfMaps = (one, other) -> (
    plain := m -> map(theRing^(numRows m), theRing^(numColumns m), m);
    (rels, n) := (plain presentation one, numgens other);
    images := directSum apply(degrees one, d -> plain matrix basis(d, other));
    if numColumns images == 0 then return {};
    unknown := apply(numgens one, j -> images^(toList(j * n ..< (j + 1) * n)));
    reduced := gb presentation other;
    equations := apply(numColumns rels, r -> (
        total := sum(numgens one, j -> rels_(j, r) * unknown#j);
        sub(last coefficients plain(map(cover other, , total) % reduced), scalars)));
    stacked := fold((f, g) -> f || g, map(scalars^0, scalars^(numColumns images), 0), apply(equations, e ->
        map(scalars^(numRows e), scalars^(numColumns images), e)));
    tops := sub(images, scalars) * gens kernel stacked;
    apply(entries transpose tops, flat -> transpose matrix(scalars, pack(n, flat))));`;

/** By Wedderburn's theorem a finite division algebra is a field, and Frobenius fixes one line in each local factor. */
const residueDegree = `-- The dimension of an algebra of matrices modulo its radical, if it is local. Otherwise 0, or null if this cannot tell.
residueDegreeOf = algebra -> (
    if #algebra == 1 then return 1;
    n := numRows first algebra;
    if char scalars == 0 then (
        -- The radical is the kernel of the trace form.
        form := matrix(scalars, table(algebra, algebra, (a, b) -> trace(a * b)));
        d := numColumns gens gb form;
        if d == 1 then return 1;
        if scalars =!= QQ then return null;
        line := QQ(monoid [Variables => 1]);
        polynomialOf := a -> det(line_0 * id_(line^(numRows a)) - promote(a, line));
        -- Only for Hamilton's quaternions over the reals does the form have one positive square among four.
        signs := apply(listForm polynomialOf form, term -> last term > 0);
        if d == 4 and number(1 ..< #signs, k -> signs#k != signs#(k - 1)) == 1 then return 4;
        for attempt to 20 do (
            element := sum(algebra, a -> random(-9, 9) * a);
            factors := select(apply(toList factor polynomialOf element, first), f -> first degree f > 0);
            if #factors > 1 then return 0;
            if first degree first factors == d then return d);
        return null);
    if #algebra > 60 then return null;
    -- The commutators must generate a nilpotent ideal, and modulo that the q-th power must fix only the scalars.
    commutators := spanning flatten table(algebra, algebra, (a, b) -> a * b - b * a);
    if #commutators > 0 then commutators = spanning flatten table(algebra, commutators, (a, c) -> a * c);
    reached := id_(scalars^n);
    if #commutators > 0 then (
        for turn to n when reached != 0 do reached = gens gb fold((f, g) -> f | g, apply(commutators, c -> c * reached));
        if reached != 0 then return 0);
    rankModulo := matrices -> dimensionOf(matrices | commutators) - #commutators;
    if rankModulo algebra - rankModulo apply(algebra, a -> powerOf(a, fieldOrder) - a) > 1 then return 0;
    large := fieldOrder;
    while large < n do large = large * fieldOrder;
    rankModulo apply(algebra, a -> powerOf(a, large)));`;

const verdicts = `-- claimed#i is the residue degree of class i, 0 if it splits after completion, and null if nothing is claimed.
residueDegrees = new MutableHashTable;
outcomes = apply(#classes, i -> (
    one := classes#i;
    key := entries presentation one;
    if claimed#i === null then "none"
    else if numgens one > 1 and not isSmall one then "left"
    else (
        if not residueDegrees#?key then residueDegrees#key =
            {if numgens one == 1 then 1 else residueDegreeOf spanning topsOfMaps(one, one)};
        d := first residueDegrees#key;
        if d =!= null and d != claimed#i then
            error("summand " | toString(i + 1) | " is not as indecomposable as the result says");
        if d === null then "left" else if d == 0 then "splits" else "indecomposable")));

-- The maps to an indecomposable that are no isomorphisms form a subspace, so any basis has an isomorphism if there is one.
pairsLeft = flatten apply(values partition(i -> invariantsOf classes#i, toList(0 ..< #classes)), alike ->
    select(subsets(alike, 2), pair -> (
        (one, other) := (classes#(pair#0), classes#(pair#1));
        if not all({one, other}, isSmall) then return true;
        tops := topsOfMaps(one, other);
        if any(tops, a -> numColumns gens gb a == numgens one) and
            any(topsOfMaps(other, one), a -> numColumns gens gb a == numgens one) then
            error("summands " | toString(pair#0 + 1) | " and " | toString(pair#1 + 1) | " are isomorphic");
        if any(pair, i -> outcomes#i == "indecomposable") or #tops == 0 then return false;
        -- Otherwise an isomorphism and its inverse would give the identity as a sum of composites.
        composites := flatten table(topsOfMaps(other, one), tops, (g, f) -> g * f);
        dimensionOf append(composites, id_(scalars^(numgens one))) == dimensionOf composites)));

numbered = outcome -> apply(positions(outcomes, given -> given == outcome), i -> i + 1);
print("Part 3: " | toString(#numbered "indecomposable") | " of the " | toString(#classes) |
    " classes are indecomposable, with the stated residue degrees.");
if #numbered "splits" > 0 then print("Part 3: the summands " | toString numbered "splits" | " split after completion.");
if #numbered "left" > 0 then print("Part 3: LEFT unchecked: whether the summands " | toString numbered "left" | " split.");
print(if #pairsLeft == 0 then "Part 3: no two classes are isomorphic."
    else "Part 3: LEFT unchecked: that the pairs " | toString applyTable(pairsLeft, i -> i + 1) | " are not isomorphic. No other two are.");`;

/** The part of a script in which Macaulay2 decides by itself, from Hom, that the classes are indecomposable and differ. */
export function secondOpinion({ summands, setting, ring }: ModuleResult): string[] {
  const isLocal = setting === 'local';
  const claimed = summands.map(({ status, residueDegree: d }) =>
    status === 'undecided' ? 'null' : String(Number(d ?? 0)),
  );
  const { characteristic, degree } = ring.field;
  // These maps take no account of the signs of an exterior algebra.
  const limit = ring.skew ? 0 : mostEntries[isLocal ? 'local' : 'graded'];
  return [
    '-- Part 3',
    `claimed = {${claimed.join(',')}};\nfieldOrder = ${Number(characteristic)}^${Number(degree)};`,
    `-- Raise this limit to have larger summands checked.\nisSmall = one -> numgens one * max(1, numColumns presentation one) <= ${limit};`,
    linearAlgebra,
    isLocal ? localMaps : gradedMaps,
    isLocal
      ? 'invariantsOf = one -> numgens one;'
      : 'invariantsOf = one -> (sort degrees one, if isSmall one or numgens one == 1 then poincare one);',
    residueDegree,
    verdicts,
  ];
}
