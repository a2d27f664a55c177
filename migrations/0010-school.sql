-- New kinds of record: situation, syllabus, assessment and broughtResults.

-- A role that staff_changes cannot hold. That table then has 'operator'.
CREATE TABLE staff_roles (
  seq INTEGER PRIMARY KEY REFERENCES records,
  role TEXT NOT NULL
) STRICT;

-- Beside each result that was reached under an exam's rules.
CREATE TABLE exams (
  seq INTEGER PRIMARY KEY REFERENCES records,
  faults TEXT NOT NULL -- JSON: the commands that the seed picked
) STRICT;

-- The latest row of each name is in force.
CREATE TABLE situations (
  seq INTEGER PRIMARY KEY REFERENCES records,
  id INTEGER NOT NULL,
  name TEXT NOT NULL,
  operator TEXT NOT NULL,
  title TEXT, -- JSON, by language: of the exercise that it was saved in
  content BLOB -- JSON under gzip, as main/training/situations.ts describes. Null: removed.
) STRICT;

-- The latest row of each name is in force.
CREATE TABLE syllabuses (
  seq INTEGER PRIMARY KEY REFERENCES records,
  name TEXT NOT NULL,
  changed_by TEXT, -- null where there is no staff list
  json TEXT -- as shared/training/syllabus.ts describes. Null: removed.
) STRICT;

CREATE TABLE assessments (
  seq INTEGER PRIMARY KEY REFERENCES records,
  trainee TEXT NOT NULL,
  syllabus TEXT NOT NULL,
  assessor TEXT NOT NULL,
  known_by TEXT NOT NULL,
  lapses TEXT, -- the first day on which it no longer holds. Null: withdrawn.
  results TEXT NOT NULL -- JSON: the passes that it rests on
) STRICT;

-- Another log whose results have been brought in, and how far it had then come.
CREATE TABLE brought_logs (
  seq INTEGER PRIMARY KEY REFERENCES records,
  log TEXT NOT NULL, -- the seal of its first record
  file TEXT NOT NULL,
  seat TEXT, -- only for the log of a class's seat
  record INTEGER NOT NULL,
  seal TEXT NOT NULL
) STRICT;

CREATE TABLE brought_records (
  seq INTEGER NOT NULL REFERENCES records,
  place INTEGER NOT NULL,
  kind TEXT NOT NULL, -- result or assessment
  trainee TEXT NOT NULL,
  seal TEXT NOT NULL, -- of the record, in the log that it was first written to
  json TEXT NOT NULL,
  PRIMARY KEY (seq, place)
) STRICT;
CREATE INDEX brought_records_by_seal ON brought_records (seal);
CREATE INDEX brought_records_by_trainee ON brought_records (kind, trainee);

CREATE TRIGGER staff_roles_no_update BEFORE UPDATE ON staff_roles BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER staff_roles_no_delete BEFORE DELETE ON staff_roles BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER exams_no_update BEFORE UPDATE ON exams BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER exams_no_delete BEFORE DELETE ON exams BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER situations_no_update BEFORE UPDATE ON situations BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER situations_no_delete BEFORE DELETE ON situations BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER syllabuses_no_update BEFORE UPDATE ON syllabuses BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER syllabuses_no_delete BEFORE DELETE ON syllabuses BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER assessments_no_update BEFORE UPDATE ON assessments BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER assessments_no_delete BEFORE DELETE ON assessments BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER brought_logs_no_update BEFORE UPDATE ON brought_logs BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER brought_logs_no_delete BEFORE DELETE ON brought_logs BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER brought_records_no_update BEFORE UPDATE ON brought_records BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER brought_records_no_delete BEFORE DELETE ON brought_records BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
