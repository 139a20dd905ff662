doc ///
Node
  Key
    Summands
  Headline
    indecomposable summands of modules and sheaves, with proofs
  Description
    Text
      This package hands modules and coherent sheaves to the program {\tt summands}, and returns their indecomposable
      summands over your own ring. Each splitting has been verified, and each summand is proved indecomposable unless a
      warning says otherwise. The names are those of the package DirectSummands, so a script for it runs when
      {\tt needsPackage "Summands"} takes the place of its first line.
    Example
      R = ZZ/7[x,y,z]/(x^3+y^3+z^3);
      F = frobeniusPushforward(1, OO_(Proj R));
      rank \ summands F
      rank \ summands changeBaseField(potentialExtension F, F)
    Text
      The ring may be any quotient of a tower of polynomial rings over a finite field, the rationals or a number
      field. One floor may have {\tt SkewCommutative} variables. A module that is not homogeneous is split at the origin; see @TO splittingUnit@.

      The program starts at the first call and ends with Macaulay2. It is found by @TO findProgram@, or else beside this
      package. The configuration {\tt "options"} is added to its command line, as in
      {\tt loadPackage("Summands", Configuration => \{"options" => "--memory 8G"\})}.
  Subnodes
    directSummands
    isIndecomposable
    splittingUnit
    isDirectSummand
    isomorphismTally
    findIdempotents
    generalEndomorphism
    changeBaseField
    potentialExtension
    frobeniusPushforward
    frobeniusPullback
    frobeniusRing
    saveToWorkbench

Node
  Key
    directSummands
    (directSummands, Module)
    (directSummands, CoherentSheaf)
    (directSummands, Ring)
    (directSummands, Ideal)
    (directSummands, SheafOfRings)
    (directSummands, Module, Module)
    (directSummands, CoherentSheaf, CoherentSheaf)
    (directSummands, List, Module)
    (directSummands, List, CoherentSheaf)
    [directSummands, Limit]
    [directSummands, Strategy]
    [directSummands, Tries]
    [directSummands, Verbose]
  Headline
    the indecomposable summands of a module or a sheaf
  Usage
    summands M
    summands(N, M)
  Inputs
    M:{Module,CoherentSheaf}
    N:{Module,CoherentSheaf,List}
      the only summands that are wanted
    Verbose => Boolean
      whether to print how the input was understood
    Limit => Thing
      ignored
    Strategy => Thing
      ignored
    Tries => Thing
      ignored
  Outputs
    :List
      with one entry for each copy of a summand
  Description
    Text
      The summands are sorted by rank, by the number of generators and by their degrees. Those of a free module, and of
      a direct sum of indecomposable graded modules, stay in their order. Afterwards {\tt M_[i]} and {\tt M^[i]} are the
      inclusion and the projection of the summand at position $i$.
    Example
      R = QQ[x,y];
      M = coker matrix{{x,y},{y,x}};
      L = summands M
      M_[0]
      M_[0] * M^[0] + M_[1] * M^[1] == id_M
    Text
      With a first argument the list has each twist of those modules that splits off, and then the rest as one entry.
    Example
      summands(R^1, M ++ R^{1,2})
    Text
      A module over the integers falls into free modules and cyclic groups whose orders are powers of primes.
    Example
      summands coker matrix{{12},{0}}
  Caveat
    If {\tt M} was made as a direct sum, {\tt M_[i]} no longer refers to its components once its summands are listed.
    Where Macaulay2 has no maps of sheaves, the maps of a sheaf are those of its module.

Node
  Key
    isIndecomposable
    (isIndecomposable, Module)
    (isIndecomposable, CoherentSheaf)
    [isIndecomposable, Strategy]
    [isIndecomposable, Verbose]
  Headline
    decide whether a module or a sheaf is indecomposable
  Usage
    isIndecomposable M
  Inputs
    M:{Module,CoherentSheaf}
    Verbose => Boolean
    Strategy => Thing
      ignored
  Outputs
    :Boolean
      which is proved, or else @TO null@
  Description
    Text
      The zero module is not indecomposable. The answer is null, with a warning, for instance for a module that splits
      after completion and for which no splitting over the local ring was found.
    Example
      R = ZZ/7[x,y];
      isIndecomposable coker matrix{{x,y},{-y,x}}

Node
  Key
    splittingUnit
    (splittingUnit, Module)
  Headline
    the unit up to which the maps of the summands are inverse
  Usage
    splittingUnit M
  Inputs
    M:Module
  Outputs
    u:RingElement
      with the value 1 at the origin
  Description
    Text
      A module that is not homogeneous is isomorphic to the sum of its summands wherever $u$ does not vanish. The maps
      are homomorphisms over the ring itself, and compose to $u$ times the identity. For a homogeneous module $u = 1$.
    Example
      R = QQ[x,y];
      M = coker matrix{{x,0,0},{0,y^2+x^3,0},{x,y,1+x}};
      L = summands M
      u = splittingUnit M
      M^[0] * M_[0] == u * id_(L#0)

Node
  Key
    isDirectSummand
    (isDirectSummand, Module, Module)
    findSplitInclusion
    (findSplitInclusion, Module, Module)
  Headline
    whether and how one module is a summand of another
  Usage
    isDirectSummand(N, M)
    findSplitInclusion(N, M)
  Inputs
    N:Module
    M:Module
  Description
    Text
      The first gives true or false with a proof, and otherwise null. The second gives a split inclusion of degree 0, or
      null. If either module is not homogeneous, the question is about the origin.
    Example
      R = ZZ/101[x,y];
      M = coker matrix{{x,y},{y,x}};
      isDirectSummand(coker matrix{{x}}, M)
      findSplitInclusion(coker matrix{{x+y}}, M)

Node
  Key
    isomorphismTally
    (isomorphismTally, List)
    tallySummands
    (tallySummands, List)
  Headline
    count modules or sheaves up to isomorphism and twist
  Usage
    isomorphismTally L
    tallySummands L
  Inputs
    L:List
  Description
    Text
      The first gives pairs of a representative and its count, in order of appearance, and the second a @TO Tally@.
      With {\tt Strict => true} twists are kept apart. With {\tt Homogeneous => false}, or if one of them is not
      homogeneous, the modules over a ring are compared at the origin.
    Example
      R = ZZ/101[x,y]/(x^2,x*y,y^3);
      C = res(coker vars R, LengthLimit => 4);
      isomorphismTally summands coker C.dd_4

Node
  Key
    findIdempotents
    (findIdempotents, Module)
    (findIdempotents, CoherentSheaf)
    findProjectors
    (findProjectors, Module)
    (findProjectors, CoherentSheaf)
  Headline
    the endomorphisms that project onto the summands
  Usage
    findIdempotents M
    findProjectors M
  Inputs
    M:{Module,CoherentSheaf}
  Outputs
    :List
      of orthogonal idempotents whose sum is the identity
  Description
    Text
      It is an error if there are fewer than two summands. The second function takes only homogeneous modules. For others
      the endomorphisms are idempotent after division by the @TO splittingUnit@.
    Example
      R = ZZ/7[x,y];
      findIdempotents coker matrix{{x,y},{y,x}}

Node
  Key
    generalEndomorphism
    (generalEndomorphism, Module)
    (generalEndomorphism, CoherentSheaf)
    (generalEndomorphism, Module, Matrix)
    (generalEndomorphism, Module, Matrix, Matrix)
    (generalEndomorphism, Module, Matrix, Nothing)
    (generalEndomorphism, Matrix, Nothing, Matrix)
  Headline
    a random endomorphism of degree 0
  Usage
    generalEndomorphism M
    generalEndomorphism(M, projection, inclusion)
  Inputs
    M:{Module,CoherentSheaf}
  Description
    Text
      It follows @TO setRandomSeed@. With a projection or an inclusion it is an endomorphism of that summand.
    Example
      R = ZZ/101[x,y];
      generalEndomorphism coker matrix{{x,y},{-y,x}}

Node
  Key
    changeBaseField
    (changeBaseField, Ring, Module)
    (changeBaseField, Ring, Matrix)
    (changeBaseField, Ring, CoherentSheaf)
    (changeBaseField, ZZ, Module)
    (changeBaseField, ZZ, Matrix)
    (changeBaseField, ZZ, CoherentSheaf)
  Headline
    extend the scalars
  Usage
    changeBaseField(L, M)
    changeBaseField(n, M)
  Inputs
    L:Ring
      a field
    n:ZZ
      which stands for the field with $p^n$ elements
    M:{Module,Matrix,CoherentSheaf}
  Description
    Text
      The new ring is the same at every call, and no variable is assigned anew. Coefficients in the integers or the
      rationals may also be reduced modulo a prime; a module then has the reduction of its presentation.
    Example
      R = ZZ/7[x,y];
      summands changeBaseField(2, coker matrix{{x,y},{-y,x}})

Node
  Key
    potentialExtension
    (potentialExtension, Module)
    (potentialExtension, CoherentSheaf)
  Headline
    a field over which the summands split further
  Usage
    potentialExtension M
  Inputs
    M:{Module,CoherentSheaf}
  Outputs
    :Ring
  Description
    Text
      Over a finite field this is the smallest field over which the summands fall apart as far as they can. In
      characteristic 0 it splits at least one of them. If no extension does, it is the field of {\tt M}.
    Example
      R = QQ[x,y];
      M = coker matrix{{x,2*y},{y,x}};
      summands changeBaseField(potentialExtension M, M)

Node
  Key
    frobeniusPushforward
    (frobeniusPushforward, ZZ, Ring)
    (frobeniusPushforward, ZZ, Ideal)
    (frobeniusPushforward, ZZ, Module)
    (frobeniusPushforward, ZZ, Matrix)
    (frobeniusPushforward, ZZ, SheafOfRings)
    (frobeniusPushforward, ZZ, CoherentSheaf)
  Headline
    the pushforward along a power of the Frobenius map
  Usage
    frobeniusPushforward(e, M)
  Inputs
    e:ZZ
    M:{Ring,Ideal,Module,Matrix,SheafOfRings,CoherentSheaf}
  Description
    Text
      The pushforward of a module lies over @TO frobeniusRing@, and each element keeps its degree. That of a projective
      sheaf lies on the same variety. An ideal stands for its quotient ring. The result is a direct sum of blocks, which
      the program remembers how to build, so that it is never sent back as a matrix.
    Example
      R = ZZ/3[x,y,z]/(y^2-x*z);
      last \ isomorphismTally summands frobeniusPushforward(1, R)
  Caveat
    The pushforward of a map is sent as one matrix. If its modules are not homogeneous, its source and target are
    presented otherwise than their own pushforwards.

Node
  Key
    frobeniusPullback
    (frobeniusPullback, ZZ, Ring)
    (frobeniusPullback, ZZ, Ideal)
    (frobeniusPullback, ZZ, Module)
    (frobeniusPullback, ZZ, Matrix)
    (frobeniusPullback, ZZ, CoherentSheaf)
  Headline
    the pullback along a power of the Frobenius map
  Usage
    frobeniusPullback(e, M)
  Inputs
    e:ZZ
    M:{Ring,Ideal,Module,Matrix,CoherentSheaf}
  Description
    Text
      Each entry of the presentation is raised to the power $p^e$. If @TO frobeniusTwist@ changes the equations of the
      ring, the argument is twisted first, and the result lies over the twisted ring.
    Example
      R = ZZ/3[x,y];
      frobeniusPullback(1, coker matrix{{x+y}})

Node
  Key
    frobeniusRing
    (frobeniusRing, ZZ, Ring)
    frobeniusMap
    (frobeniusMap, ZZ, Ring)
    (frobeniusMap, Ring, ZZ)
    frobeniusTwist
    (frobeniusTwist, ZZ, Ring)
    (frobeniusTwist, ZZ, Ideal)
    (frobeniusTwist, ZZ, Module)
    (frobeniusTwist, ZZ, Matrix)
  Headline
    the Frobenius map, its source, and twists of coefficients
  Usage
    frobeniusRing(e, R)
    frobeniusMap(e, R)
    frobeniusTwist(e, R)
  Inputs
    e:ZZ
    R:Ring
  Description
    Text
      With $q = p^e$, the first is $R$ with its degrees multiplied by $q$. The second is the map from it that fixes the
      field and raises the variables to the power $q$. Its target is $R$, with the $q$-th roots of the coefficients in
      its equations. The third raises the coefficients of a ring, an ideal, a module or a matrix to the power $q$.
    Example
      R = GF(4, Variable => w)[x,y]/(x^2+w*y^2);
      degrees frobeniusRing(1, R)
      ideal frobeniusTwist(1, R)
      isWellDefined frobeniusMap(1, R)

Node
  Key
    saveToWorkbench
    (saveToWorkbench, Module, String)
    (saveToWorkbench, CoherentSheaf, String)
    (saveToWorkbench, Module, String, String)
    (saveToWorkbench, CoherentSheaf, String, String)
  Headline
    keep a decomposition in a project of the workbench
  Usage
    saveToWorkbench(M, file)
    saveToWorkbench(M, file, title)
  Inputs
    M:{Module,CoherentSheaf}
    file:String
      a project, which is made if it is missing
    title:String
      of the experiment; by default it has the name of {\tt M}
  Outputs
    :String
      the full path of the project
  Description
    Text
      The run has a script that builds {\tt M} in the language of the workbench, where it can be looked at, run again
      and exported. A second run with the same title joins the history of the first.
    Example
      R = ZZ/7[x,y];
      M = coker matrix{{x,y},{y,x}};
      file = saveToWorkbench(M, temporaryFileName() | ".summands");
      removeFile file
///

if sheafMapType =!= null then undocumented {(frobeniusPushforward, ZZ, sheafMapType), (frobeniusPullback, ZZ, sheafMapType)}

-- Their options are ignored, or are described in the text.
undocumented flatten apply({findIdempotents, findProjectors, findSplitInclusion, generalEndomorphism, isDirectSummand, isomorphismTally, tallySummands},
    f -> apply(keys options f, name -> [f, name]))
