-- What a bill says of a wagon besides the columns of wagons and wagon_marks. A wagon with nothing more has no row.
CREATE TABLE wagon_facts (
  seq INTEGER NOT NULL REFERENCES bills,
  cut INTEGER NOT NULL REFERENCES cuts,
  place INTEGER NOT NULL,
  json TEXT NOT NULL, -- the other fields of BillWagon in shared/bill.ts
  PRIMARY KEY (seq, cut, place)
) STRICT, WITHOUT ROWID;

CREATE TRIGGER wagon_facts_no_update BEFORE UPDATE ON wagon_facts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER wagon_facts_no_delete BEFORE DELETE ON wagon_facts BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
