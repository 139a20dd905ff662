-- Keeping a run in a project of the workbench.

-- The name that the user gave to a module or a sheaf, if it has one.
titleOf := M -> (
    found := select(userSymbols(), s -> value s === M and not match("^o+[0-9]*$", toString s));
    if #found > 0 then toString first found | ", from Macaulay2" else "From Macaulay2")

saveToWorkbench = method()
saveToWorkbench(Module, String) := saveToWorkbench(CoherentSheaf, String) := String => (M, file) -> saveToWorkbench(M, file, titleOf M)
saveToWorkbench(Module, String, String) := saveToWorkbench(CoherentSheaf, String, String) := String => (M, file, title) -> (
    if isElementary M then error "expected a module over a ring with variables, since one over ZZ or a field is split by Macaulay2 itself";
    if match("^~/", file) then file = homeDirectory | substring(2, file);
    names := userNames chartOf ring moduleOf M;
    (askAbout(M, "save", {"module" => recipeOf M, "project" => toAbsolutePath file, "title" => title, "names" => names}))#"project")
