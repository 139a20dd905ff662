/** The parts of an exported script that are the same for every result. */

export const sparseMatrix = `-- A matrix from its non-zero entries.
sparseMatrix = (rowCount, columnCount, nonZero) ->
    map(theRing^rowCount, theRing^columnCount, if #nonZero == 0 then 0 else nonZero);`;

export const gradedCheck = `presented = (generatorDegrees, rels) -> cokernel map(theRing^(-generatorDegrees), , rels);

checkBlock = (block, copies, toSum, fromSum) -> (
    total := if #copies == 0 then theRing^0 else directSum apply(copies, i -> classes#i);
    forth := map(total, block, toSum);
    back := map(block, total, fromSum);
    assert(isHomogeneous block and isHomogeneous total);
    assert(isWellDefined forth and isWellDefined back);
    assert(isHomogeneous forth and isHomogeneous back);
    assert(back * forth == id_block and forth * back == id_total);
    theBlocks = append(theBlocks, block);
    found = found + tally copies;);`;

export const localCheck = `presented = (generatorDegrees, rels) -> cokernel rels;

origin = map(theRing, theRing, apply(gens theRing, i -> 0_theRing));
-- The columns of cols vanish in the localisation of mod if something that is not zero at the origin kills them.
vanishLocally = (cols, mod) -> (
    rels := presentation mod;
    rest := map(target rels, , entries cols) % rels;
    rest == 0 or origin gens (image rels : image rest) != 0);

-- The maps are toSum/toUnit and fromSum/fromUnit.
checkBlock = (block, copies, toSum, fromSum, toUnit, fromUnit) -> (
    total := if #copies == 0 then theRing^0 else directSum apply(copies, i -> classes#i);
    unit := toUnit * fromUnit;
    times := (f, g) -> map(theRing^(numRows f), theRing^(numRows g), f) * map(theRing^(numRows g), theRing^(numColumns g), g);
    assert(origin unit != 0);
    assert(vanishLocally(times(toSum, presentation block), total));
    assert(vanishLocally(times(fromSum, presentation total), block));
    assert(vanishLocally(times(fromSum, toSum) - unit * id_(theRing^(numgens block)), block));
    assert(vanishLocally(times(toSum, fromSum) - unit * id_(theRing^(numgens total)), total));
    theBlocks = append(theBlocks, block);
    found = found + tally copies;);`;

/** Definitions from the textbook, for the three names of the input language that Macaulay2 itself lacks. */
export const missingFunctions = `-- The field is extended at the end, by the map to theRing.
changeBaseField = (larger, subject) -> subject;

asModule = subject -> (
    if instance(subject, Matrix) then cokernel subject
    else if instance(subject, Ring) then subject^1
    else if instance(subject, SheafOfRings) then module subject^1
    else if instance(subject, Module) then subject
    else module subject);
isSheaf = subject -> instance(subject, SheafOfRings) or instance(subject, CoherentSheaf);

frobeniusPullback = (e, subject) -> (
    rels := presentation asModule subject;
    q := (char ring rels)^e;
    pulled := cokernel map((ring rels)^(-q * degrees target rels), , applyTable(entries rels, f -> f^q));
    if isSheaf subject then sheaf(variety subject, pulled) else pulled);

-- Over the polynomial ring, F_* of a free module has the basis x^b e_i with all b_j < q. A sheaf keeps the
-- degrees that q divides.
frobeniusPushforward = (e, subject) -> (
    mod := asModule subject;
    quot := ring mod;
    poly := ring presentation quot;
    rels := lift(presentation mod, poly);
    rels = rels | id_(target rels) ** presentation quot;
    q := (char poly)^e;
    size := if instance(coefficientRing poly, GaloisField) then (coefficientRing poly).order else char poly;
    boxes := toList \\ toList((numgens poly : 0) .. (numgens poly : q - 1));
    basisOf := free -> select(flatten table(numgens free, boxes, (i, b) -> (i, b, (degrees free)#i + degree poly_b)),
        (i, b, d) -> not isSheaf subject or all(d, c -> c % q == 0));
    (rowBasis, columnBasis) := (basisOf target rels, basisOf source rels);
    rowOf := hashTable apply(#rowBasis, r -> take(rowBasis#r, 2) => r);
    pushed := mutableMatrix(poly, #rowBasis, #columnBasis, Dense => false);
    scan(#columnBasis, j -> scan(numRows rels, i -> scan(listForm(rels_(i, columnBasis#j#0) * poly_(columnBasis#j#1)),
        (b, c) -> (
            r := rowOf#(i, apply(b, n -> n % q));
            pushed_(r, j) = pushed_(r, j) + c^(size^e // q) * poly_(apply(b, n -> n // q));))));
    free := quot^(apply(rowBasis, (i, b, d) -> apply(d, c -> -(c // q))));
    result := cokernel map(free, , entries sub(matrix pushed, quot));
    if isSheaf subject then sheaf(variety subject, result) else result);`;

const extended = `-- The subject over theRing, once that is seen to be the subject's own ring, perhaps over a larger field.
overTheRing = subject -> (
    mod := asModule subject;
    inclusion := map(theRing, ring mod, gens theRing);
    assert(char ring mod == char theRing and degrees ring mod == degrees theRing);
    onAmbient := map(ring presentation theRing, ring presentation ring mod, gens ring presentation theRing);
    assert(apply(gens source onAmbient, x -> x^2 == 0) == apply(gens target onAmbient, x -> x^2 == 0));
    assert(onAmbient ideal presentation ring mod == ideal presentation theRing);
    rels := presentation mod;
    cokernel map(theRing^(-degrees target rels), , entries inclusion rels));`;

/** Extending scalars keeps a map onto, and a surjection between modules with one Hilbert series is an isomorphism. */
export const gradedComparison = `${extended}

-- Looks for a surjection of degree 0 from the sum of the summands, by redrawing the map from one summand at a time.
-- With equal Hilbert series it is an isomorphism.
agrees = subject -> (
    mod := prune overTheRing subject;
    copies := elements found;
    if #copies == 0 then return mod == 0;
    if not isHomogeneous mod or poincare mod != sum(copies, i -> poincare classes#i) then return false;
    homs := apply(classes, one -> (
        hom := Hom(one, mod);
        maps := basis(degree 1_theRing, hom);
        -- With skew variables, an element of Macaulay2's Hom need not be a map.
        matrix \\ select(apply(numColumns maps, j -> homomorphism maps_{j}), f -> isCommutative theRing or isWellDefined f)));
    if any(homs, maps -> #maps == 0) then return false;
    draw := i -> sum(homs#i, f -> promote(random coefficientRing theRing, theRing) * f);
    missed := maps -> numgens mod - rank sub(fold((f, g) -> f | g, maps), coefficientRing theRing);
    chosen := apply(copies, draw);
    for attempt from 1 to 50 * #copies when missed chosen > 0 do (
        candidate := replace(attempt % #copies, draw copies#(attempt % #copies), chosen);
        if missed candidate <= missed chosen then chosen = candidate);
    missed chosen == 0);`;

export const localComparison = `${extended}

-- Whether the subject has the same generators and relations as the block.
agrees = subject -> (
    (theirs, ours) := (presentation overTheRing subject, presentation directSum theBlocks);
    numRows theirs == numRows ours and image map(target ours, , entries theirs) == image ours);`;
