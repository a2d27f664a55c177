-- New kinds of record: registerChange, registerState, and stockTaken, which belongs to no shift.
-- docs/register.md tells how the register is built from these tables, and from bills and passages.

-- The whole register: on the shiftStart record of a shift at a hump, and now and then on a record of its own.
CREATE TABLE register_states (
  seq INTEGER PRIMARY KEY REFERENCES records,
  shift INTEGER NOT NULL REFERENCES shifts,
  yard TEXT NOT NULL,
  shift_kind TEXT NOT NULL,
  content BLOB NOT NULL -- JSON under gzip: the register before this record's changes, and the bills that waited
) STRICT;
CREATE INDEX states_by_yard ON register_states (yard, shift_kind);
CREATE INDEX states_by_shift ON register_states (shift);

-- On a bill or a passage record, it takes the place of what that record would mean by itself.
CREATE TABLE register_changes (
  seq INTEGER PRIMARY KEY REFERENCES records,
  changes BLOB NOT NULL -- JSON under gzip, as shared/register/changes.ts describes
) STRICT;

-- Each numbered wagon that a record's changes take out of the register, so that it can be looked up.
CREATE TABLE departed_wagons (
  seq INTEGER NOT NULL REFERENCES register_changes,
  place INTEGER NOT NULL,
  backwards TEXT NOT NULL, -- the number's letters and digits, the last first: people look for its end
  PRIMARY KEY (seq, place)
) STRICT, WITHOUT ROWID;
CREATE INDEX departed_by_number ON departed_wagons (backwards);

-- Stock that was taken between two shifts. The next shift of that kind at that yard begins with it.
CREATE TABLE stock_takings (
  seq INTEGER PRIMARY KEY REFERENCES records,
  yard TEXT NOT NULL,
  shift_kind TEXT NOT NULL CHECK (shift_kind IN ('duty', 'training')),
  taken_by TEXT NOT NULL,
  why TEXT NOT NULL,
  tracks BLOB NOT NULL -- JSON under gzip
) STRICT;

-- On a shiftStart record what the operator was told, and on a shiftEnd record what was left for the next.
-- The command acknowledgeHandover says that the former has been read.
CREATE TABLE handovers (
  seq INTEGER PRIMARY KEY REFERENCES records,
  json TEXT NOT NULL -- HandoverList in shared/handover.ts
) STRICT;

CREATE TRIGGER register_states_no_update BEFORE UPDATE ON register_states BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER register_states_no_delete BEFORE DELETE ON register_states BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER register_changes_no_update BEFORE UPDATE ON register_changes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER register_changes_no_delete BEFORE DELETE ON register_changes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER departed_wagons_no_update BEFORE UPDATE ON departed_wagons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER departed_wagons_no_delete BEFORE DELETE ON departed_wagons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER stock_takings_no_update BEFORE UPDATE ON stock_takings BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER stock_takings_no_delete BEFORE DELETE ON stock_takings BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER handovers_no_update BEFORE UPDATE ON handovers BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER handovers_no_delete BEFORE DELETE ON handovers BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
