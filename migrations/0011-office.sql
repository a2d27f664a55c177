-- New kinds of record: officeTrust, settingChange, collection, finding, findingClosed, towerName and officeReview.
-- A review of a mishap has the kind 'review', and the operator's answer to it the kind 'reason'.

-- The latest review of a mishap stands.
CREATE TABLE mishap_reviews (
  seq INTEGER PRIMARY KEY REFERENCES records,
  mishap INTEGER NOT NULL REFERENCES records,
  auditor TEXT NOT NULL,
  known_by TEXT NOT NULL,
  verdict TEXT NOT NULL CHECK (verdict IN ('accepted', 'queried')),
  note TEXT NOT NULL
) STRICT;
CREATE INDEX reviews_by_mishap ON mishap_reviews (mishap);

CREATE TABLE mishap_answers (
  seq INTEGER PRIMARY KEY REFERENCES records,
  mishap INTEGER NOT NULL REFERENCES records,
  text TEXT NOT NULL
) STRICT;
CREATE INDEX answers_by_mishap ON mishap_answers (mishap);

-- Beside the first review of a shift under the computer's account: who the reviewer says worked it.
CREATE TABLE shift_claims (
  seq INTEGER PRIMARY KEY REFERENCES records,
  shift INTEGER NOT NULL REFERENCES shifts,
  name TEXT NOT NULL
) STRICT;
CREATE INDEX claims_by_shift ON shift_claims (shift);

-- Beside a review that came from an auditor's office.
CREATE TABLE review_origins (
  seq INTEGER PRIMARY KEY REFERENCES records,
  office TEXT NOT NULL, -- its public key, in hex
  seal TEXT NOT NULL, -- of the review's record in the office's log
  made_ms INTEGER NOT NULL
) STRICT;
CREATE INDEX origins_by_seal ON review_origins (seal);

-- The latest row of each office stands.
CREATE TABLE trusted_offices (
  seq INTEGER PRIMARY KEY REFERENCES records,
  office TEXT NOT NULL,
  is_trusted INTEGER NOT NULL,
  changed_by TEXT NOT NULL,
  known_by TEXT NOT NULL
) STRICT;

CREATE TABLE setting_changes (
  seq INTEGER PRIMARY KEY REFERENCES records,
  setting TEXT NOT NULL,
  before TEXT NOT NULL, -- JSON
  after TEXT NOT NULL, -- JSON
  changed_by TEXT -- null for a change that the program found
) STRICT;

-- The rest are an office's. `copy` names a file in the folder "collected", which has one version of one tower's log.

-- The latest row of each copy says how far it has come.
CREATE TABLE collections (
  seq INTEGER PRIMARY KEY REFERENCES records,
  copy TEXT NOT NULL,
  file TEXT NOT NULL,
  record INTEGER NOT NULL,
  seal TEXT NOT NULL,
  first_ms INTEGER NOT NULL, -- the times of the tower's first record, and of its latest
  latest_ms INTEGER NOT NULL,
  yard_name TEXT NOT NULL
) STRICT;
CREATE INDEX collections_by_copy ON collections (copy);

-- A log that was not as it had been seen before, or failed its check.
CREATE TABLE findings (
  seq INTEGER PRIMARY KEY REFERENCES records,
  copy TEXT NOT NULL,
  kind TEXT NOT NULL, -- putBack, rewritten or changed
  record INTEGER NOT NULL, -- where the log ends, or first differs
  message TEXT NOT NULL, -- JSON
  evidence TEXT NOT NULL -- a file, from the folder "collected"
) STRICT;

CREATE TABLE finding_closings (
  seq INTEGER PRIMARY KEY REFERENCES records,
  finding INTEGER NOT NULL REFERENCES findings,
  auditor TEXT NOT NULL,
  known_by TEXT NOT NULL,
  note TEXT NOT NULL
) STRICT;

-- The latest row of each copy stands.
CREATE TABLE tower_names (
  seq INTEGER PRIMARY KEY REFERENCES records,
  copy TEXT NOT NULL,
  name TEXT NOT NULL,
  silent_after_days INTEGER -- null: never pointed out
) STRICT;

-- A review of an override or a mishap in a tower's log.
CREATE TABLE office_reviews (
  seq INTEGER PRIMARY KEY REFERENCES records,
  tower TEXT NOT NULL, -- the id that all its copies begin with
  subject INTEGER NOT NULL, -- the record in the tower's log, and its seal
  subject_seal TEXT NOT NULL,
  seen INTEGER NOT NULL, -- the tower's latest record that the auditor had
  auditor TEXT NOT NULL,
  known_by TEXT NOT NULL,
  verdict TEXT NOT NULL CHECK (verdict IN ('accepted', 'queried')),
  note TEXT NOT NULL,
  worked_by TEXT -- for a shift under the computer's account
) STRICT;
CREATE INDEX office_reviews_by_tower ON office_reviews (tower);

CREATE TRIGGER mishap_reviews_no_update BEFORE UPDATE ON mishap_reviews BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER mishap_reviews_no_delete BEFORE DELETE ON mishap_reviews BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER mishap_answers_no_update BEFORE UPDATE ON mishap_answers BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER mishap_answers_no_delete BEFORE DELETE ON mishap_answers BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER shift_claims_no_update BEFORE UPDATE ON shift_claims BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER shift_claims_no_delete BEFORE DELETE ON shift_claims BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER review_origins_no_update BEFORE UPDATE ON review_origins BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER review_origins_no_delete BEFORE DELETE ON review_origins BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER trusted_offices_no_update BEFORE UPDATE ON trusted_offices BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER trusted_offices_no_delete BEFORE DELETE ON trusted_offices BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER setting_changes_no_update BEFORE UPDATE ON setting_changes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER setting_changes_no_delete BEFORE DELETE ON setting_changes BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER collections_no_update BEFORE UPDATE ON collections BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER collections_no_delete BEFORE DELETE ON collections BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER findings_no_update BEFORE UPDATE ON findings BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER findings_no_delete BEFORE DELETE ON findings BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER finding_closings_no_update BEFORE UPDATE ON finding_closings BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER finding_closings_no_delete BEFORE DELETE ON finding_closings BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER tower_names_no_update BEFORE UPDATE ON tower_names BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER tower_names_no_delete BEFORE DELETE ON tower_names BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER office_reviews_no_update BEFORE UPDATE ON office_reviews BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
CREATE TRIGGER office_reviews_no_delete BEFORE DELETE ON office_reviews BEGIN SELECT raise(ABORT, 'The log is append-only'); END;
