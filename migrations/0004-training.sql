-- New kinds of record: call, exerciseStart and exerciseResult.

-- One line of a call, an announcement, or a note.
CREATE TABLE calls (
  seq INTEGER PRIMARY KEY REFERENCES records,
  party TEXT NOT NULL, -- a post, or loudspeakers, siren or note
  spoken_by TEXT NOT NULL, -- operator, post or instructor; desk for what the panel shows, such as that a call has ended
  code TEXT NOT NULL,
  params TEXT NOT NULL -- JSON
) STRICT;

-- At the start of each shift that is an exercise.
CREATE TABLE exercise_starts (
  seq INTEGER PRIMARY KEY REFERENCES records,
  exercise TEXT NOT NULL,
  seed INTEGER NOT NULL,
  file TEXT NOT NULL -- the exercise as it was then
) STRICT;

-- The trainee is the shift's operator. An exercise that was cut off has no result.
CREATE TABLE exercise_results (
  seq INTEGER PRIMARY KEY REFERENCES records,
  exercise TEXT NOT NULL,
  title TEXT NOT NULL, -- JSON, by language
  seed INTEGER NOT NULL,
  seconds REAL NOT NULL,
  passed INTEGER NOT NULL,
  score INTEGER NOT NULL,
  ending TEXT NOT NULL, -- finished, timeUp or unfinished
  assisted INTEGER NOT NULL,
  items TEXT NOT NULL -- JSON
) STRICT;

CREATE TRIGGER calls_no_update BEFORE UPDATE ON calls BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER calls_no_delete BEFORE DELETE ON calls BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER exercise_starts_no_update BEFORE UPDATE ON exercise_starts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER exercise_starts_no_delete BEFORE DELETE ON exercise_starts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER exercise_results_no_update BEFORE UPDATE ON exercise_results BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER exercise_results_no_delete BEFORE DELETE ON exercise_results BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
