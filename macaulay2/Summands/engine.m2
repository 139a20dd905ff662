-- The engine's process, and one exchange with it. docs/protocol.md has the protocol.

protocolVersion := 1

-- If we leave a line of progress unanswered for so many seconds, the engine takes us for interrupted and stops.
patience := 1

-- "pending" is set from before a request is written until its answer is read, so it shows an interrupt in between.
session := new MutableHashTable from {"pipe" => null, "id" => 0, "pending" => false}

quoted := word -> "'" | replace("'", "'\\\\''", word) | "'"

-- The search is made as the package loads, and again if the user has named a folder since, or if it has failed.
chosenFolder := () -> if programPaths#?"summands" then programPaths#"summands"
search := () -> (chosenFolder(), findProgram("summands", "summands --version", RaiseError => false))
session#"search" = search()

-- The command on the PATH, or else that of the npm package or the desktop application in which this file lies.
engineCommand := () -> (
    (folder, program) := session#"search";
    if program === null or folder =!= chosenFolder() then program = last(session#"search" = search());
    if program =!= null then return program#"path" | "summands engine";
    beside := select({
            ("../dist/cli.js", " engine"),
            ("../../../summands-workbench", " --ozone-platform=headless --engine"),
            ("../../../MacOS/Summands", " --engine")},
        (file, arguments) -> fileExists(packageFolder | file));
    if #beside == 0 then error("could not find the command summands: put it on the PATH, or set programPaths#\"summands\" to its folder");
    quoted(packageFolder | beside#0#0) | beside#0#1)

stop := () -> (
    pipe := session#"pipe";
    session#"pipe" = null;
    session#"pending" = false;
    try close pipe;)

-- The next complete lines. One that an interrupt has cut off at its start belongs to no request that we wait for.
nextLines := pipe -> (
    chunk := "";
    lines concatenate while chunk === "" or chunk#-1 != "\n" list (
        -- An interrupt is orderly in `wait`. In `read` it gives a second error, or hangs Macaulay2 1.21.
        wait {pipe};
        chunk = read pipe;
        if chunk === "" then (
            stop();
            error "the Summands engine has stopped; the next call starts it again");
        chunk))

roundTrip := (pipe, request, seconds) -> (
    cancel := if session#"pending" then "\n{\"id\":0,\"op\":\"cancel\"}\n" else "";
    id' := session#"id" = session#"id" + 1;
    session#"pending" = true;
    pipe << cancel << writeJson join({"id" => id', "patience" => seconds}, request) << "\n" << flush;
    opening := "{\"id\":" | toString id' | ",";
    while true do for line in nextLines pipe do if substring(0, #opening, line) == opening then (
        reply := fieldsOf readJson line;
        if reply#?"working" then pipe << "\n" << flush else (
            session#"pending" = false;
            return reply)))

-- Between requests the engine is silent, so a pipe that is ready has been closed.
hasDied := pipe -> not isOpen pipe or not session#"pending" and isReady pipe and atEndOfFile pipe

-- Starts the engine unless it runs, and does not wait for it: it can load while we write down a module.
startEngine = () -> (
    if session#"pipe" =!= null and hasDied session#"pipe" then stop();
    if session#"pipe" === null then (
        session#"greeted" = false;
        session#"pipe" = openInOut concatenate("!exec ", engineCommand(), " ", (options Summands).Configuration#"options"));)

enginePipe := () -> (
    startEngine();
    if not session#"greeted" then (
        hello := fieldsOf (roundTrip(session#"pipe", {"op" => "hello"}, patience))#"result";
        if hello#"protocol" != protocolVersion then (
            stop();
            error("this package speaks protocol ", toString protocolVersion, ", but summands ", hello#"version",
                " speaks ", toString hello#"protocol", ": use the folder that `summands macaulay2-path` prints"));
        session#"greeted" = true);
    session#"pipe")

-- The result of a request, as a hash table. `reword` puts the user's names into a message of the engine.
ask = (op, arguments, reword) -> (
    seconds := patience;
    while true do (
        reply := roundTrip(enginePipe(), prepend("op" => op, arguments), seconds);
        if reply#?"result" then return fieldsOf reply#"result";
        failure := fieldsOf reply#"error";
        if failure#"cause" == "fault" then error("this is a fault of Summands, not of the input: ", failure#"message");
        if failure#"cause" != "abandoned" then error reword failure#"message";
        -- We are still here, so we were only suspended, or kept waiting by a busy machine.
        seconds = 4 * seconds))
