newPackage("Summands",
    Version => "0.1.0",
    Headline => "indecomposable summands of modules and sheaves, with proofs",
    Authors => {{Name => "The Summands project"}},
    Keywords => {"Commutative Algebra", "Interfaces"},
    -- A script for DirectSummands may count on these being loaded.
    PackageExports => {"Isomorphism", "PushForward", "RationalPoints2"},
    -- Sheaves have left the core for the package Varieties since 1.21.
    PackageImports => {"ReesAlgebra", "Saturation", "Truncations"} | if Core.Dictionary#?"CoherentSheaf" then {} else {"Varieties"},
    Configuration => {"options" => ""},
    AuxiliaryFiles => true)

export {
    "changeBaseField",
    "extendGroundField" => "changeBaseField",
    "directSummands",
    "summands" => "directSummands",
    "findIdempotents",
    "findIdem" => "findIdempotents",
    "findProjectors",
    "findSplitInclusion",
    "frobeniusMap",
    "frobeniusPullback",
    "frobeniusPushforward",
    "frobeniusRing",
    "frobeniusTwist",
    "generalEndomorphism",
    "isDirectSummand",
    "isSummand" => "isDirectSummand",
    "isIndecomposable",
    "isomorphismTally",
    "potentialExtension",
    "saveToWorkbench",
    "splittingUnit",
    "tallySummands"}

importFrom(Core, {"generatorSymbols", "printerr", "raw"})

packageFolder = currentFileDirectory

load "./Summands/support.m2"
load "./Summands/json.m2"
load "./Summands/engine.m2"
load "./Summands/polynomials.m2"
load "./Summands/rings.m2"
load "./Summands/matrices.m2"
load "./Summands/new-rings.m2"
load "./Summands/subjects.m2"
load "./Summands/elementary.m2"
load "./Summands/splitting.m2"
load "./Summands/maps.m2"
load "./Summands/comparison.m2"
load "./Summands/endomorphisms.m2"
load "./Summands/fields.m2"
load "./Summands/frobenius.m2"
load "./Summands/frobenius-maps.m2"
load "./Summands/workbench.m2"

beginDocumentation()

load "./Summands/manual.m2"
load "./Summands/tests.m2"
