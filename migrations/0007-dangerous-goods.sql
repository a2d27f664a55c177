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

-- A new kind of record, which belongs to no shift: goodsRules. The latest row for a yard stands, and a yard with none
-- has the default table.
CREATE TABLE goods_rules (
  seq INTEGER PRIMARY KEY REFERENCES records,
  yard TEXT NOT NULL,
  changed_by TEXT NOT NULL,
  json TEXT NOT NULL -- the whole table: GoodsRule in shared/goods/rules.ts
) STRICT;

CREATE TRIGGER goods_rules_no_update BEFORE UPDATE ON goods_rules BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER goods_rules_no_delete BEFORE DELETE ON goods_rules BEGIN SELECT raise(ABORT, 'The log is append-only'); END;

-- A linked desk learns from these, when it starts, which tracks have a no-hump wagon that is not covered.
CREATE INDEX cover_events ON events (seq) WHERE code IN ('trackUncovered', 'trackCovered');
