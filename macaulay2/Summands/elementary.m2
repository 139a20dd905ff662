-- Modules over ZZ and over a field, which Macaulay2 splits itself.

isElementary = M -> instance(M, Module) and (
    R := ring M;
    R === ZZ or not instance(R, InexactField) and (isField R or instance(R, PolynomialRing) and numgens R == 0 and isField coefficientRing R))

-- Each summand as (order, inclusion, projection), on the covers. A free one has order 0.
-- By the Chinese remainder theorem ZZ/mn is ZZ/m + ZZ/n, and ZZ/m is indecomposable when m is a prime power.
cyclicGroups := M -> (
    (D, P) := smithNormalForm(presentation M, ChangeMatrix => {true, false});
    Q := inverse P;
    found := flatten for i to numgens M - 1 list (
        d := if i < numcols D then abs D_(i, i) else 0;
        if d == 0 then {(0, Q_{i}, P^{i})}
        else apply(toList factor d, power -> (
                m := value power;
                n := d // m;
                (m, n * (gcdCoefficients(n, m))#1 * Q_{i}, P^{i}))));
    found_(last \ sort apply(#found, i -> (if found#i#0 == 0 then 1 else 0, found#i#0, i))))

vectorLines := M -> (
    N := prune M;
    f := N.cache.pruningMap;
    (into, back) := (cover f, cover inverse f);
    apply(numgens N, i -> (0, into_{i}, back^{i})))

cyclicParts = M -> kept(M.cache, "cyclic", () -> if numgens M == 0 then {} else if ring M === ZZ then cyclicGroups M else vectorLines M)

-- These determine the module.
ordersOf = M -> first \ cyclicParts M

cyclicModule = (R, order, inclusion) -> if order == 0 then R^(-degrees source inclusion) else coker matrix {{order}}

-- Positions in `stock`, outside `taken`, that have the wanted orders; or null.
matchOrders = (wanted, stock, taken) -> (
    used := new MutableHashTable from apply(taken, i -> (i, true));
    for order in wanted list (
        found := position(toList(0 ..< #stock), i -> stock#i == order and not used#?i);
        if found === null then return null;
        used#found = true;
        found))
