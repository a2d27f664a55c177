-- A change of staff belongs to no shift. What is added about a shift afterwards (a reason, a review, the
-- finding that it was cut off) belongs to that shift, and has the clock reading of the moment that it is about.
-- New kinds of record: playback, reason, review, uncleanStop, staffChange and pinCheck.
ALTER TABLE records ALTER COLUMN shift DROP NOT NULL;

-- One row for each record: SHA-256 over the hash before it, the record, and every row that hangs on the record.
-- The program fills it for the records of format 1, in the same transaction as this script.
CREATE TABLE chain (
  seq INTEGER PRIMARY KEY REFERENCES records,
  hash BLOB NOT NULL
) STRICT;

-- On a shiftStart record. A shift of format 1 has none.
CREATE TABLE sign_ons (
  seq INTEGER PRIMARY KEY REFERENCES records,
  known_by TEXT NOT NULL CHECK (known_by IN ('pin', 'name', 'account', 'program')),
  took_over INTEGER REFERENCES shifts, -- the shift whose yard it went on with; null for a new yard
  out_of_order TEXT NOT NULL -- JSON: messages
) STRICT;

-- On a shiftEnd record.
CREATE TABLE sign_offs (
  seq INTEGER PRIMARY KEY REFERENCES records,
  by_hand INTEGER NOT NULL, -- 0 if the program was closed
  out_of_order TEXT NOT NULL -- JSON: messages
) STRICT;

-- What the desk showed. Each reel begins where the shift's last one ended.
CREATE TABLE playback (
  seq INTEGER PRIMARY KEY REFERENCES records,
  from_ms INTEGER NOT NULL,
  to_ms INTEGER NOT NULL,
  rebuilt INTEGER NOT NULL, -- 1 if it was made from the logged commands, after an unclean stop
  reel BLOB NOT NULL -- JSON under Brotli, as shared/playback/reel.ts describes
) STRICT;

-- An override may have several, since the operator can answer a query.
CREATE TABLE reasons (
  seq INTEGER PRIMARY KEY REFERENCES records,
  override INTEGER NOT NULL REFERENCES overrides,
  cause TEXT NOT NULL,
  text TEXT NOT NULL
) STRICT;
CREATE INDEX reasons_by_override ON reasons (override);

-- The latest review of an override stands.
CREATE TABLE reviews (
  seq INTEGER PRIMARY KEY REFERENCES records,
  override INTEGER NOT NULL REFERENCES overrides,
  auditor TEXT NOT NULL,
  known_by TEXT NOT NULL CHECK (known_by IN ('pin', 'name')),
  verdict TEXT NOT NULL CHECK (verdict IN ('accepted', 'queried')),
  note TEXT NOT NULL
) STRICT;
CREATE INDEX reviews_by_override ON reviews (override);

-- The latest row for a name stands.
CREATE TABLE staff_changes (
  seq INTEGER PRIMARY KEY REFERENCES records,
  name TEXT NOT NULL,
  role TEXT CHECK (role IN ('operator', 'auditor')), -- null: taken off the list
  pin TEXT, -- scrypt$N$r$p$salt$hash; null: no PIN
  changed_by TEXT NOT NULL,
  known_by TEXT NOT NULL CHECK (known_by IN ('pin', 'name', 'account'))
) STRICT;

-- Each wrong PIN, and the first right one after it.
CREATE TABLE pin_checks (
  seq INTEGER PRIMARY KEY REFERENCES records,
  name TEXT NOT NULL,
  passed INTEGER NOT NULL
) STRICT;

-- A cut that was on its way when one shift ended has a passage in the next one too, and that one counts.
DROP VIEW cut_report;
CREATE VIEW cut_report AS
SELECT
  records.shift, cuts.bill, bills.train, cuts.id AS cut, cuts.number,
  (SELECT count(*) FROM wagons WHERE wagons.cut = cuts.id) AS wagons,
  (SELECT count(*) FROM passages AS part JOIN records AS logged USING (seq)
   WHERE part.cut = cuts.id
     AND (part.reached IS NOT NULL OR logged.shift = (SELECT shift FROM records WHERE seq = passages.seq))
  ) AS parts,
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

-- Finds a shift's first and last record without reading the thousands between.
CREATE INDEX shift_marks ON records (shift) WHERE kind IN ('shiftStart', 'shiftEnd', 'uncleanStop');

CREATE TRIGGER chain_no_update BEFORE UPDATE ON chain BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER chain_no_delete BEFORE DELETE ON chain BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER sign_ons_no_update BEFORE UPDATE ON sign_ons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER sign_ons_no_delete BEFORE DELETE ON sign_ons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER sign_offs_no_update BEFORE UPDATE ON sign_offs BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER sign_offs_no_delete BEFORE DELETE ON sign_offs BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER playback_no_update BEFORE UPDATE ON playback BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER playback_no_delete BEFORE DELETE ON playback BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER reasons_no_update BEFORE UPDATE ON reasons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER reasons_no_delete BEFORE DELETE ON reasons BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER reviews_no_update BEFORE UPDATE ON reviews BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER reviews_no_delete BEFORE DELETE ON reviews BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER staff_changes_no_update BEFORE UPDATE ON staff_changes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER staff_changes_no_delete BEFORE DELETE ON staff_changes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER pin_checks_no_update BEFORE UPDATE ON pin_checks BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER pin_checks_no_delete BEFORE DELETE ON pin_checks BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
