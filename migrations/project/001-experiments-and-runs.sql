-- "SUMM" in ASCII.
PRAGMA application_id = 1398099277;

CREATE TABLE experiments (
  id INTEGER PRIMARY KEY,
  position INTEGER NOT NULL,
  title TEXT NOT NULL,
  tags TEXT NOT NULL,
  created_at TEXT NOT NULL,
  modified_at TEXT NOT NULL,
  deleted_at TEXT,
  options TEXT NOT NULL,
  summand_names TEXT NOT NULL,
  notes TEXT NOT NULL,
  script TEXT NOT NULL
) STRICT;

-- Runs of the same script share one copy of it.
CREATE TABLE scripts (
  id INTEGER PRIMARY KEY,
  sha256 TEXT NOT NULL UNIQUE,
  text TEXT NOT NULL
) STRICT;

-- Outcomes and witnesses as gzipped JSON, apart from the rows that lists read.
CREATE TABLE documents (
  id INTEGER PRIMARY KEY,
  gzip BLOB NOT NULL
) STRICT;

CREATE TABLE runs (
  id INTEGER PRIMARY KEY,
  experiment INTEGER NOT NULL REFERENCES experiments,
  kind TEXT NOT NULL,
  script INTEGER NOT NULL REFERENCES scripts,
  options TEXT NOT NULL,
  request TEXT,
  version TEXT NOT NULL,
  date TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('pending', 'done', 'failed', 'cancelled')),
  seconds REAL,
  timings TEXT,
  peak_memory INTEGER,
  digest TEXT,
  failure TEXT,
  outcome INTEGER REFERENCES documents,
  witness INTEGER REFERENCES documents
) STRICT;

CREATE INDEX runs_of_experiment ON runs (experiment, id);

CREATE TABLE cells (
  run INTEGER NOT NULL REFERENCES runs,
  position INTEGER NOT NULL,
  label TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('pending', 'done', 'failed')),
  seconds REAL,
  failure TEXT,
  outcome INTEGER REFERENCES documents,
  witness INTEGER REFERENCES documents,
  PRIMARY KEY (run, position)
) STRICT;

CREATE TRIGGER runs_are_kept BEFORE DELETE ON runs
BEGIN
  SELECT RAISE(ABORT, 'The history is append-only.');
END;

CREATE TRIGGER finished_runs_are_final BEFORE UPDATE ON runs WHEN OLD.status IN ('done', 'failed')
BEGIN
  SELECT RAISE(ABORT, 'The history is append-only.');
END;
