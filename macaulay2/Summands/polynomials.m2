-- Polynomials as the texts that the engine reads and writes, such as 3*a0*x0^2-1/2*x1.
-- From the top level of a ring down, its variables are called x0, x1, ... and the generators of its field a0, a1, ...

isPrimeField = R -> R === QQ or instance(R, QuotientRing) and ambient R === ZZ and isPrime char R

-- The result of toField is a polynomial ring with no variables.
isExtensionField = R -> instance(R, GaloisField) or instance(R, PolynomialRing) and isField R and numgens R == 0

-- The terms of an element as texts. The variables of its top level are numbered from `start` on.
termsOf = (f, letter, start) -> (
    R := ring f;
    if R === ZZ or R === QQ then {toString f}
    else if isPrimeField R then {toString lift(f, ZZ)}
    else if instance(R, PolynomialRing) then (
        if letter == "x" and isExtensionField R then return termsOf(f, "a", 0);
        flatten apply(listForm f, (powers, c) -> (
                monomial := concatenate for i to #powers - 1 list
                    if powers#i > 0 then ("*", letter, toString(start + i), if powers#i > 1 then "^" | toString powers#i);
                apply(termsOf(c, letter, start + numgens R), term -> term | monomial))))
    else if letter == "x" and instance(R, GaloisField) then termsOf(f, "a", 0)
    else termsOf(lift(f, ambient R), letter, start))

joined = terms -> if #terms == 0 then "0" else replace("\\+-", "-", demark("+", terms))

-- An element of a ring or of one of its levels, as the engine reads it.
textOf = f -> joined termsOf(f, "x", 0)

namesFor = (letter, start, n) -> apply(n, i -> letter | toString(start + i))

-- The parser takes a level of the stack for each item of a list and for each term of a sum, and adding terms one by one
-- takes quadratic time. So long lists are read in batches, and long sums in a tree.
batchSize := 500

balancedSum = items -> if #items <= 16 then sum items else sum(pack(#items // 16 + 1, items), balancedSum)

-- A sign inside brackets belongs to a scalar, so the bracket is closed before any variable of the ring comes.
termTexts := text -> separate(";", replace(///(?<=[^(])([+-])(?![^(x]*\))///, ";\\1", text))

-- The values of polynomials, given as texts, when the names stand for these elements.
-- The names are the parameters of a function, so no variable of the user's is read or assigned.
evaluate = (names, images, texts) -> (
    -- A function of fewer than two parameters would not take a sequence.
    parameters := "(" | demark(",", join(names, {"y0", "y1"})) | ") -> {";
    valuesOf := items -> flatten apply(pack(batchSize, items), batch ->
        (value concatenate(parameters, demark(",", batch), "}")) toSequence join(images, {0, 0}));
    isLong := text -> #text > 8 * batchSize;
    short := valuesOf apply(texts, text -> if isLong text then "0" else text);
    apply(texts, short, (text, f) -> if isLong text then balancedSum valuesOf termTexts text else f))
