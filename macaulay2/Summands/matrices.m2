-- Matrices and modules on their way to the engine and back.

-- A polynomial ring whose variables have our names.
namedRing := memoize((K, n) -> K(monoid[apply(n, i -> getSymbol("x" | toString i)), MonomialSize => 32]))

-- The entries that are not zero, each as (row, column, text).
-- Over a prime field the core of Macaulay2 prints them, many times faster than its interpreter, as in 3x0^2x1.
entryTexts = A -> (
    outline := outlineOf ring A;
    if outline#"isLocalRing" then return entryTexts (borrowed("LocalRings", "liftUp")) A;
    if numrows A == 0 or numcols A == 0 then return {};
    K := outline#"field";
    write := textOf;
    if isPrimeField K then (
        P := namedRing(K, #outline#"variables");
        rename := kept(ring A, "rename", () -> map(P, ring A, gens P));
        A = rename map((ring A)^(numrows A), (ring A)^(numcols A), A);
        write = f -> replace("(\\d)x", "\\1*x", toString raw f));
    nothing := 0_(ring A);
    rows := entries A;
    flatten for i to #rows - 1 list (
        row := rows#i;
        apply(positions(row, f -> f =!= nothing), j -> (i, j, write row#j))))

-- The block diagonal matrix with these blocks.
matrixJson = blocks -> (
    (rows, columns) := (0, 0);
    texts := memoize entryTexts;
    items := flatten apply(blocks, A -> first(
            apply(texts A, (i, j, text) -> concatenate("[", toString(rows + i), ",", toString(columns + j), ",\"", text, "\"]")),
            rows = rows + numrows A,
            columns = columns + numcols A));
    asJson {"rows" => rows, "columns" => columns, "entries" => new Json from {concatenate("[", demark(",", items), "]")}})

-- A matrix between free modules of degree 0, from entries (row, column, text) in which the names have these values.
matrixFromTexts = (R, rows, columns, items, names, images) -> (
    if #items == 0 then return map(R^rows, R^columns, 0);
    texts := unique apply(items, last);
    elements := hashTable apply(texts, evaluate(names, images, texts), identity);
    map(R^rows, R^columns, apply(items, item -> (item#0, item#1) => elements#(item#2))))

matrixFromJson = (chart, data) -> (
    data = fieldsOf data;
    matrixFromTexts(chart#"ring", data#"rows", data#"columns", toList data#"entries", chart#"names", chart#"values"))

-- The matrix of a reply with a given index. Each is read when it is first wanted.
tableOf = (chart, reply) -> memoize(k -> matrixFromJson(chart, reply#"matrices"#k))

-- The modules of a reply. In the local setting its degrees mean nothing.
modulesFromJson = (chart, reply, items) -> (
    R := chart#"ring";
    matrixAt := tableOf(chart, reply);
    build := memoize((degrees', k) -> (
            F := if reply#"setting" == "local" then R^(#degrees') else R^(-apply(toList degrees', toList));
            A := matrixAt k;
            if numcols A == 0 then F else coker map(F, , A)));
    apply(toList items, item -> (
            item = fieldsOf item;
            build(item#"degrees", item#"relations"))))

-- The parts of a module that was made as a direct sum. Its generators are theirs, in order.
leavesOf = M -> if #components M > 1 then flatten apply(components M, leavesOf) else {M}
