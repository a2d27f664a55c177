-- New kinds of record, which belong to no shift: billVersion and sortingPlan.

-- A bill on its way to the hump. The latest version stands.
CREATE TABLE bill_versions (
  seq INTEGER PRIMARY KEY REFERENCES records,
  bill INTEGER NOT NULL REFERENCES bill_versions, -- its first version
  yard TEXT NOT NULL,
  shift_kind TEXT NOT NULL CHECK (shift_kind IN ('duty', 'training')), -- each has a queue of its own
  origin TEXT NOT NULL, -- file, inbox, practice, editor, plan or removed
  changed_by TEXT, -- null for the inbox
  train TEXT NOT NULL,
  wagons INTEGER NOT NULL,
  content BLOB NOT NULL -- JSON under gzip: cuts, warnings, and the problem of a file that could not be read
) STRICT;
CREATE INDEX versions_by_queue ON bill_versions (yard, shift_kind, bill);
CREATE INDEX versions_by_bill ON bill_versions (bill);

-- On the version that was read from it.
CREATE TABLE bill_files (
  seq INTEGER PRIMARY KEY REFERENCES bill_versions,
  name TEXT NOT NULL,
  modified_ms INTEGER, -- of a file in the inbox
  file BLOB NOT NULL -- the bytes as they came, under gzip
) STRICT;
CREATE INDEX files_by_name ON bill_files (name);

-- On a bill record: the version that went to the hump. Its file is then in bill_files, and not in bills.
CREATE TABLE bill_sources (
  seq INTEGER PRIMARY KEY REFERENCES bills,
  bill INTEGER NOT NULL REFERENCES bill_versions,
  version INTEGER NOT NULL REFERENCES bill_versions
) STRICT;
CREATE INDEX sources_by_bill ON bill_sources (bill);

-- On a bill record, for the wagons that have dangerous goods or must stay with a neighbour.
CREATE TABLE wagon_marks (
  seq INTEGER NOT NULL REFERENCES bills,
  cut INTEGER NOT NULL REFERENCES cuts,
  place INTEGER NOT NULL,
  danger TEXT,
  together TEXT,
  PRIMARY KEY (seq, cut, place)
) STRICT, WITHOUT ROWID;

-- The latest row for a yard stands.
CREATE TABLE sorting_plans (
  seq INTEGER PRIMARY KEY REFERENCES records,
  yard TEXT NOT NULL,
  changed_by TEXT NOT NULL,
  json TEXT NOT NULL
) STRICT;

CREATE TRIGGER bill_versions_no_update BEFORE UPDATE ON bill_versions BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER bill_versions_no_delete BEFORE DELETE ON bill_versions BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER bill_files_no_update BEFORE UPDATE ON bill_files BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER bill_files_no_delete BEFORE DELETE ON bill_files BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER bill_sources_no_update BEFORE UPDATE ON bill_sources BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER bill_sources_no_delete BEFORE DELETE ON bill_sources BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER wagon_marks_no_update BEFORE UPDATE ON wagon_marks BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER wagon_marks_no_delete BEFORE DELETE ON wagon_marks BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER sorting_plans_no_update BEFORE UPDATE ON sorting_plans BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER sorting_plans_no_delete BEFORE DELETE ON sorting_plans BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
