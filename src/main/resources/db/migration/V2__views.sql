-- The list of cases and the home page read these, and no longer load each case. "parties" and "duties" are JSON.
TRUNCATE TABLE view_case_party;
ALTER TABLE view_case_party ADD COLUMN reference PLAIN NOT NULL;
ALTER TABLE view_case_party ADD COLUMN title PLAIN NOT NULL;
ALTER TABLE view_case_party ADD COLUMN parties PLAIN NOT NULL;
ALTER TABLE view_case_party ADD COLUMN duties PLAIN NOT NULL;

-- The owner of a hold that has outlived the case, or its part in it.
CREATE TABLE view_case_hold (
    id PLAIN NOT NULL,
    party PLAIN NOT NULL,
    PRIMARY KEY (party, id)
);

ALTER TABLE view_authorization ADD COLUMN awaits_acceptance BOOLEAN DEFAULT FALSE NOT NULL;

-- The terminals that an authorization shows its grantor. An empty terminal stands for all of its kind.
CREATE TABLE view_authorization_fleet (
    id PLAIN NOT NULL,
    terminal PLAIN NOT NULL,
    PRIMARY KEY (id, terminal)
);

-- A stored sign-in names Java classes, which differ between releases.
DELETE FROM spring_session;

INSERT INTO unfinished (work)
SELECT 'rebuild' WHERE EXISTS (SELECT 1 FROM event) AND NOT EXISTS (SELECT 1 FROM unfinished WHERE work = 'rebuild');
