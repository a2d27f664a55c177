-- A new kind of record: yardState.

-- What stands in a simulated yard. A shift's first row has every part, and a later one has the parts that it
-- replaces. The commands, bills, outcomes and events between two rows tell the rest: see docs/lasting-yard.md.
CREATE TABLE yard_states (
  seq INTEGER PRIMARY KEY REFERENCES records,
  format INTEGER NOT NULL,
  parts BLOB NOT NULL -- JSON under gzip, as main/lasting/format.ts describes
) STRICT;

CREATE TRIGGER yard_states_no_update BEFORE UPDATE ON yard_states BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER yard_states_no_delete BEFORE DELETE ON yard_states BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
