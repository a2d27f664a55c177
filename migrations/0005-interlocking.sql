-- A new kind of record: permission.

-- Leave to pass a signal at stop, or open gates. It is on the override counter, so it also has a row in
-- overrides, with point 0.
CREATE TABLE permissions (
  seq INTEGER PRIMARY KEY REFERENCES overrides,
  train TEXT NOT NULL,
  past TEXT NOT NULL, -- the signal or the crossing
  route TEXT, -- the route that was locked beyond it
  failures TEXT NOT NULL -- JSON: what the machine showed to be out of order on the way
) STRICT;

CREATE TRIGGER permissions_no_update BEFORE UPDATE ON permissions BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER permissions_no_delete BEFORE DELETE ON permissions BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
