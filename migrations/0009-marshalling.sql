-- New kinds of record: marshalling and departure. Times here are the timetable's clock, in milliseconds since 1970.

-- The latest row of each part is in force.
CREATE TABLE marshalling (
  seq INTEGER PRIMARY KEY REFERENCES records,
  yard TEXT NOT NULL,
  -- The shifts that go on with it. Null in an exercise and for the automatic operator, which none goes on from.
  kept_for TEXT CHECK (kept_for IN ('duty', 'training', 'linked')),
  part TEXT NOT NULL CHECK (part IN ('timetable', 'progress', 'plan')),
  at_ms INTEGER NOT NULL,
  content BLOB NOT NULL -- JSON under gzip, as shared/marshalling/timetable.ts and plan.ts and main/marshalling/progress.ts describe
) STRICT;
CREATE INDEX marshalling_by_yard ON marshalling (yard, kept_for, part);

-- A train that has left by the timetable.
CREATE TABLE departures (
  seq INTEGER PRIMARY KEY REFERENCES records,
  run TEXT NOT NULL, -- tells it from the same train on other days
  train TEXT NOT NULL,
  track INTEGER NOT NULL,
  due_ms INTEGER NOT NULL,
  left_ms INTEGER NOT NULL,
  list BLOB NOT NULL -- JSON under gzip, as shared/marshalling/departure-list.ts describes
) STRICT;
CREATE INDEX departures_by_run ON departures (run);

CREATE TRIGGER marshalling_no_update BEFORE UPDATE ON marshalling BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER marshalling_no_delete BEFORE DELETE ON marshalling BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER departures_no_update BEFORE UPDATE ON departures BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER departures_no_delete BEFORE DELETE ON departures BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
