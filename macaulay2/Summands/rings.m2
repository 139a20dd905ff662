-- A ring of Macaulay2 as the engine sees it: a quotient of one polynomial ring or exterior algebra over a tower of simple extensions.

refuse := (R, cause) -> error("Summands cannot work over ", toString R, ": ", cause)

below := R -> if instance(R, PolynomialRing) then coefficientRing R else ambient R

isWeyl := R -> instance(R, PolynomialRing) and (options monoid R).WeylAlgebra =!= {}

-- The polynomial rings and quotients from R down, and the field or ZZ on which they stand.
levelsOf := R -> (
    given := R;
    levels := while not (R === ZZ or isPrimeField R or isExtensionField R) list (
        if instance(R, InexactField) then refuse(given, "real and complex numbers are inexact; use QQ or toField(QQ[i]/(i^2+1))");
        if instance(R, FractionField) then refuse(given, "a field of fractions is neither finite nor a number field");
        if not isCommutative R and (isWeyl R or not isSkewCommutative R) then refuse(given, "it is not commutative, nor an exterior algebra");
        if not (instance(R, PolynomialRing) or instance(R, QuotientRing)) then refuse(given, "it is not a quotient of a polynomial ring");
        if instance(R, PolynomialRing) and (options monoid R).Inverses then refuse(given, "its variables have inverses, so it has no origin");
        R) do R = below R;
    (levels, R))

variablesIn := (R, levels) -> flatten for P in levels list if instance(P, PolynomialRing) then apply(gens P, x -> promote(x, R)) else {}

equationsIn := levels -> flatten for Q in levels list if instance(Q, QuotientRing) then select((ideal Q)_*, f -> f != 0) else {}

equationTexts := (levels, letter, start) -> flatten for Q in levels list (
    if instance(Q, PolynomialRing) then (start = start + numgens Q; {})
    else apply(equationsIn {Q}, f -> joined termsOf(f, letter, start)))

-- The floors of a field from the bottom up, and each generator with its name, whether it has a floor or not.
towerOf = (K, start) -> (
    if isPrimeField K then return ({}, {});
    (levels, base) := levelsOf below K;
    if base === ZZ then refuse(K, "it is not a field");
    variables := variablesIn(K, levels);
    n := #variables;
    (floors, lower) := towerOf(base, start + n);
    names := namesFor("a", start, n);
    -- The lexicographic basis of a maximal ideal has the minimal polynomial of each variable over the later ones.
    P := base(monoid[Variables => n, MonomialOrder => Lex]);
    equations := evaluate(join(names, first \ lower), join(gens P, apply(lower, (name, a) -> promote(a, P))), equationTexts(levels, "a", start));
    moduli := if #equations <= 1 then equations else first entries gens gb ideal apply(equations, f -> promote(f, P));
    own := for i in reverse toList(0 ..< n) list (
        found := select(moduli, f -> support leadMonomial f == {P_i});
        if #moduli != n or #found != 1 then refuse(K, "it is not a finite extension of a field");
        f := first found;
        d := degree(P_i, f);
        if d == 1 and n == 1 then continue;
        parts := partition(term -> degree(P_i, term), terms f);
        {"generator" => names#i, "modulus" => apply(d + 1, k ->
                if parts#?k then joined termsOf(sub(sum parts#k, P_i => 1), "a", start) else "0")});
    (join(floors, own), join(apply(names, variables, identity), apply(lower, (name, a) -> (name, promote(a, K))))))

-- "data" is for the engine, which knows the generators in "floors". "names" and "values" have all of them.
fieldChart = K -> kept(K, "field", () -> (
        (levels, base) := levelsOf K;
        if #levels > 0 or base === ZZ then error("expected a field, got ", toString K, "; toField declares a quotient to be one");
        (floors, named) := towerOf(K, 0);
        hashTable {
            "data" => asJson {"characteristic" => char K, "floors" => floors},
            "floors" => apply(floors, floor -> floor#0#1),
            "degree" => product(floors, floor -> #floor#1#1 - 1),
            "names" => first \ named,
            "values" => last \ named}))

isPositive := (degrees', rank') -> rank' > 0 and (
    all(degrees', d -> d#0 > 0) or all(degrees', d -> sum d > 0) or findHeft(degrees', DegreeRank => rank') =!= null)

-- The ring of which a LocalRing is the localisation at the origin.
unlocalised := R -> (
    S := last R.baseRings;
    (levels, base) := levelsOf S;
    if any(variablesIn(R, levels), isUnit) then refuse(R, "it is not the local ring at the origin; move the point there");
    S)

-- The positions of the skew variables among those of all levels. Terms are written with their coefficients first, which
-- keeps their signs as long as one level has all of them.
skewPositions := (R, polynomial) -> (
    start := 0;
    found := apply(polynomial, P -> first(
            select(toList(0 ..< numgens P), i -> P_i^2 == 0) / (i -> start + i),
            start = start + numgens P));
    if number(found, own -> #own > 0) > 1 then refuse(R, "it has skew variables on two levels; flattenRing puts them on one");
    flatten found)

-- What is the same for a ring over ZZ, which only changeBaseField takes.
outlineOf = R -> kept(R, "outline", () -> (
        isLocal := isOfType(R, "LocalRing");
        (levels, base) := levelsOf if isLocal then unlocalised R else R;
        variables := variablesIn(R, levels);
        polynomial := select(levels, P -> instance(P, PolynomialRing));
        hashTable {
            "ring" => R,
            "isLocalRing" => isLocal,
            "field" => base,
            "polynomialRings" => polynomial,
            "variables" => variables,
            "skew" => if isCommutative R then {} else skewPositions(R, polynomial),
            "symbols" => flatten apply(polynomial, P -> P.generatorSymbols),
            "degrees" => if #variables == 0 then {} else take(degrees (first polynomial).FlatMonoid, #variables),
            "equations" => equationTexts(levels, "x", 0)}))

-- All that the exchange with the engine needs of a ring. One that the engine cannot take is refused here.
chartOf = R -> kept(R, "chart", () -> (
        outline := outlineOf R;
        K := outline#"field";
        if K === ZZ then refuse(R, "its coefficients are not a field; changeBaseField takes a module to QQ or ZZ/p");
        if 1_R == 0 then refuse(R, "it is the zero ring");
        if degreeLength R > 0 and not outline#"isLocalRing" and not isFreeModule degreeGroup R then refuse(R, "its grading group has torsion");
        field := fieldChart K;
        variables := namesFor("x", 0, #outline#"variables");
        merge(outline, hashTable {
                "fieldChart" => field,
                "variableNames" => variables,
                "names" => join(variables, field#"names"),
                "values" => join(outline#"variables", apply(field#"values", a -> promote(a, R))),
                "isPositive" => isPositive(outline#"degrees", degreeLength R)}, first)))

-- Without a positive grading the engine gets the standard one, and works at the origin.
isAlwaysLocal = chart -> chart#"isLocalRing" or not chart#"isPositive"

-- The ring for the engine, with all degrees multiplied by `scale`, and these further fields.
ringJson = (chart, scale, more) -> kept(chart#"ring", ("json", scale, more), () -> asJson join({
        "field" => chart#"fieldChart"#"data",
        "variables" => chart#"variableNames",
        "degrees" => scale * if chart#"isPositive" then chart#"degrees" else apply(chart#"degrees", d -> {1}),
        "skew" => chart#"skew",
        "ideal" => chart#"equations"}, more))

-- The user's name for each of ours.
userNames = chart -> apply(chart#"names",
    join(toString \ chart#"symbols", toString \ chart#"fieldChart"#"values"), (ours, theirs) -> ours => theirs)

inUserNames = chart -> message -> (
    names := hashTable userNames chart;
    message = concatenate apply(separate(///\|///, replace(///\b([ax]\d+)\b///, "|\\1|", message)),
        word -> if names#?word then names#word else word);
    if match("origin is not on", message) then message | " If a quotient among the coefficients is a field, declare it with toField." else message)
