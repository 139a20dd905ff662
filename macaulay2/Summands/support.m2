-- What all the other files need, and what differs between versions of Macaulay2.

-- The value under a key of this package in a ring or a cache table, computed once.
kept = (holder, key, compute) -> (
    key = (symbol kept, key);
    if holder#?key then holder#key else holder#key = compute())

lookUp = (holder, key) -> if holder#?(symbol kept, key) then holder#(symbol kept, key)

keep = (holder, key, item) -> holder#(symbol kept, key) = item

-- A function of no arguments that computes its value at the first call.
once = compute -> (
    holder := new MutableHashTable;
    () -> kept(holder, null, compute))

warn = text -> printerr("warning: ", text)

-- Types and functions of packages that we do not load: whoever has such an object has loaded them.
isOfType = (x, name) -> any(ancestors class x, T -> toString T == name)

borrowed = (packageName, name) -> value (needsPackage packageName).Dictionary#name

-- Macaulay2 1.21 has no maps of sheaves.
sheafMapType = if isGlobalSymbol "SheafMap" then value getGlobalSymbol "SheafMap"

hasSheafMaps = X -> sheafMapType =!= null and instance(X, ProjectiveVariety)

-- The variety of a sheaf, and null for a module.
varietyOf = M -> if instance(M, CoherentSheaf) then variety M

-- A module as the same kind of thing as `model`.
like = (model, N) -> if instance(model, CoherentSheaf) then sheaf(variety model, N) else N

moduleOf = M -> if instance(M, CoherentSheaf) then module M else M

-- The ranges of consecutive blocks of these sizes.
ranges = sizes -> (
    total := 0;
    apply(sizes, n -> toList(total .. (total = total + n) - 1)))

-- A matrix between the covers as a homomorphism.
onCovers = (M, N, A) -> map(M, N, map(cover M, cover N, A))

sumOf = (R, parts) -> if #parts == 0 then R^0 else if #parts == 1 then first parts else directSum parts
