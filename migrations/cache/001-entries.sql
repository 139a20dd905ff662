-- "SUMC" in ASCII.
PRAGMA application_id = 1398099267;

CREATE TABLE entries (
  key TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  bytes INTEGER NOT NULL,
  used INTEGER NOT NULL,
  hits INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE INDEX entries_by_use ON entries (used);

-- Apart from the entries, so that noting a use does not rewrite a large value.
CREATE TABLE contents (
  key TEXT PRIMARY KEY REFERENCES entries ON DELETE CASCADE,
  checksum TEXT NOT NULL,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE total (bytes INTEGER NOT NULL) STRICT;
INSERT INTO total VALUES (0);

CREATE TRIGGER count_new_entry AFTER INSERT ON entries
BEGIN
  UPDATE total SET bytes = bytes + NEW.bytes;
END;

CREATE TRIGGER count_dropped_entry AFTER DELETE ON entries
BEGIN
  UPDATE total SET bytes = bytes - OLD.bytes;
END;
