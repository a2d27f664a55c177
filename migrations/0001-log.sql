-- Rows are only ever added. Every fact hangs on a row of `records`, whose `seq` gives the order:
-- the wall clock can jump, and the tower's clock starts anew with each shift.

CREATE TABLE yards (
  sha256 TEXT PRIMARY KEY,
  json TEXT NOT NULL -- the whole yard file, with every figure of its physics filled in
) STRICT;

CREATE TABLE shifts (
  id INTEGER PRIMARY KEY,
  kind TEXT NOT NULL CHECK (kind IN ('duty', 'training')),
  simulated INTEGER NOT NULL,
  operator TEXT NOT NULL,
  yard TEXT NOT NULL,
  yard_sha256 TEXT NOT NULL REFERENCES yards,
  conditions TEXT, -- JSON: seed, weather and fill of a simulated yard
  counter_at_start INTEGER NOT NULL,
  program_version TEXT NOT NULL
) STRICT;

CREATE TABLE records (
  seq INTEGER PRIMARY KEY,
  shift INTEGER NOT NULL REFERENCES shifts,
  kind TEXT NOT NULL, -- shiftStart, shiftEnd, bill, command, override, passage, outcome or event
  wall_ms INTEGER NOT NULL, -- since 1970, UTC
  clock_ms INTEGER NOT NULL -- the tower's clock, since the shift began
) STRICT;
CREATE INDEX records_by_shift ON records (shift);

-- A shift with no row here was not stopped cleanly, or is still being worked.
CREATE TABLE shift_ends (
  seq INTEGER PRIMARY KEY REFERENCES records,
  counter INTEGER NOT NULL
) STRICT;

CREATE TABLE bills (
  seq INTEGER PRIMARY KEY REFERENCES records,
  train TEXT NOT NULL,
  file_name TEXT, -- null for a practice train
  file BLOB, -- the bytes as they came
  warnings TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE cuts (
  id INTEGER PRIMARY KEY,
  bill INTEGER NOT NULL REFERENCES bills,
  number INTEGER NOT NULL,
  track INTEGER NOT NULL,
  UNIQUE (bill, number)
) STRICT;

CREATE TABLE wagons (
  cut INTEGER NOT NULL REFERENCES cuts,
  place INTEGER NOT NULL,
  number TEXT,
  destination TEXT,
  length_m REAL NOT NULL,
  weight_t REAL NOT NULL,
  axles INTEGER NOT NULL,
  wheelbase_m REAL,
  loaded INTEGER NOT NULL,
  handling TEXT NOT NULL,
  PRIMARY KEY (cut, place)
) STRICT, WITHOUT ROWID;

CREATE TABLE commands (
  seq INTEGER PRIMARY KEY REFERENCES records,
  type TEXT NOT NULL, -- 'malformed' for what was no command
  json TEXT NOT NULL,
  refusal TEXT, -- a message code; null if the command was accepted
  refusal_params TEXT -- JSON
) STRICT;

CREATE TABLE overrides (
  seq INTEGER PRIMARY KEY REFERENCES records,
  command INTEGER NOT NULL REFERENCES commands,
  counter INTEGER NOT NULL, -- the reading after this throw
  point INTEGER NOT NULL,
  lie TEXT NOT NULL CHECK (lie IN ('plus', 'minus')),
  circuits TEXT NOT NULL, -- JSON: what its own and the neighbouring circuits showed
  nearest_cut INTEGER REFERENCES cuts,
  nearest_cut_m REAL
) STRICT;

-- What control saw of a cut. One that came down in two parts has two rows.
CREATE TABLE passages (
  seq INTEGER PRIMARY KEY REFERENCES records,
  cut INTEGER REFERENCES cuts, -- null for axles that no bill announced
  ordered INTEGER,
  reached INTEGER,
  changed_by_hand INTEGER NOT NULL,
  axles INTEGER NOT NULL,
  weighed_t REAL NOT NULL,
  length_m REAL NOT NULL,
  started_ms INTEGER NOT NULL,
  ended_ms INTEGER NOT NULL,
  entry_mps REAL,
  exit_mps REAL
) STRICT;
CREATE INDEX passages_by_cut ON passages (cut);

-- What really became of a cut in a simulated yard. A later row for a cut replaces the earlier ones.
CREATE TABLE outcomes (
  seq INTEGER PRIMARY KEY REFERENCES records,
  cut INTEGER NOT NULL REFERENCES cuts,
  reached INTEGER,
  crest_ms INTEGER,
  ended_ms INTEGER,
  entry_mps REAL,
  exit_mps REAL,
  coupling_mps REAL,
  stalled INTEGER NOT NULL,
  derailed INTEGER NOT NULL,
  caught_up INTEGER NOT NULL
) STRICT;
CREATE INDEX outcomes_by_cut ON outcomes (cut);

-- Everything that the desk's message line has said, refusals aside.
CREATE TABLE events (
  seq INTEGER PRIMARY KEY REFERENCES records,
  severity TEXT NOT NULL,
  code TEXT NOT NULL,
  params TEXT NOT NULL -- JSON
) STRICT;

-- One line for each billed cut. Of a cut that came down in parts, it shows a part that went astray, if one did.
CREATE VIEW cut_report AS
SELECT
  records.shift, cuts.bill, bills.train, cuts.id AS cut, cuts.number,
  (SELECT count(*) FROM wagons WHERE wagons.cut = cuts.id) AS wagons,
  (SELECT count(*) FROM passages WHERE passages.cut = cuts.id) AS parts,
  cuts.track AS billed, passages.ordered, passages.reached, passages.changed_by_hand,
  passages.started_ms, passages.ended_ms, passages.entry_mps, passages.exit_mps,
  outcomes.reached AS simulated_reached, outcomes.coupling_mps, outcomes.stalled, outcomes.derailed
FROM cuts
JOIN bills ON bills.seq = cuts.bill
JOIN records ON records.seq = bills.seq
LEFT JOIN passages ON passages.seq = coalesce(
  (SELECT max(seq) FROM passages WHERE passages.cut = cuts.id AND passages.reached != cuts.track),
  (SELECT max(seq) FROM passages WHERE passages.cut = cuts.id)
)
LEFT JOIN outcomes ON outcomes.seq = (SELECT max(seq) FROM outcomes WHERE outcomes.cut = cuts.id);

CREATE TRIGGER yards_no_update BEFORE UPDATE ON yards BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER yards_no_delete BEFORE DELETE ON yards BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER shifts_no_update BEFORE UPDATE ON shifts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER shifts_no_delete BEFORE DELETE ON shifts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER records_no_update BEFORE UPDATE ON records BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER records_no_delete BEFORE DELETE ON records BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER shift_ends_no_update BEFORE UPDATE ON shift_ends BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER shift_ends_no_delete BEFORE DELETE ON shift_ends BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER bills_no_update BEFORE UPDATE ON bills BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER bills_no_delete BEFORE DELETE ON bills BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER cuts_no_update BEFORE UPDATE ON cuts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER cuts_no_delete BEFORE DELETE ON cuts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER wagons_no_update BEFORE UPDATE ON wagons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER wagons_no_delete BEFORE DELETE ON wagons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER commands_no_update BEFORE UPDATE ON commands BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER commands_no_delete BEFORE DELETE ON commands BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER overrides_no_update BEFORE UPDATE ON overrides BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER overrides_no_delete BEFORE DELETE ON overrides BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER passages_no_update BEFORE UPDATE ON passages BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER passages_no_delete BEFORE DELETE ON passages BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER outcomes_no_update BEFORE UPDATE ON outcomes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER outcomes_no_delete BEFORE DELETE ON outcomes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER events_no_update BEFORE UPDATE ON events BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER events_no_delete BEFORE DELETE ON events BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
