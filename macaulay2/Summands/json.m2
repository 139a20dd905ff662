-- JSON, as far as the protocol needs it. The package JSON parses in the interpreter, which is too slow for matrices.

-- Text that is JSON already.
Json = new Type of BasicList

pieces := method(Dispatch => Thing)
pieces Json := text -> text#0
pieces ZZ := pieces Boolean := toString
pieces String := format
pieces Option := member -> ("\"", member#0, "\":", pieces member#1)
pieces List := items -> (
    inside := demark(",", apply(items, item -> concatenate pieces item));
    if #items > 0 and instance(first items, Option) then ("{", inside, "}") else ("[", inside, "]"))

-- A list of options is an object.
writeJson = x -> concatenate pieces x

asJson = x -> new Json from {writeJson x}

-- The parser of Macaulay2 takes a level of the stack for each comma of a list. So an array is cut, at every so many
-- commas outside strings, into arrays that are joined. A comma before a key belongs to an object, and is passed.
keyPattern := ///"\w+":///
betweenCommas := ///(?:[^",]++|"(?:[^"\\]++|\\.)*+")*+///
longRun := concatenate("\\G((?:", betweenCommas, ",){1000}(?:", betweenCommas, ",(?=", keyPattern, "))*+", betweenCommas, "),")

-- With => for the colon JSON is Macaulay2: an array is an Array, and an object is a list of options. See `fieldsOf`.
readJson = text -> (
    if #text > 2000 then text = replace(longRun, "\\1]|[", text);
    value replace(///([{,]"\w+"):///, "\\1=>", text))

fieldsOf = hashTable
