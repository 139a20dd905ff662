-- From this format on, a run may be of the kind 'session', which needs no column of its own.

-- The highest ids that were removed for good. They are not given out again, because a job may still hold one.
CREATE TABLE removed (experiment INTEGER NOT NULL, run INTEGER NOT NULL) STRICT;
INSERT INTO removed VALUES (0, 0);

DROP TRIGGER runs_are_kept;

CREATE TRIGGER runs_are_kept BEFORE DELETE ON runs
WHEN (SELECT deleted_at FROM experiments WHERE id = OLD.experiment) IS NULL
BEGIN
  SELECT RAISE(ABORT, 'The history is append-only.');
END;
