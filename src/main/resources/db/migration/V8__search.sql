-- The search index. "id" is the record that is found, and "party" is empty unless the text is private to that party.

-- The terms of one event's texts, each after a space. Version 0 stands for a register entry as it is now.
CREATE TABLE view_passage (
    id VARCHAR NOT NULL,
    party VARCHAR NOT NULL,
    version BIGINT NOT NULL,
    terms VARCHAR NOT NULL,
    PRIMARY KEY (id, party, version)
);

-- "beginning" packs a term's first letters into a number, so that a prefix is a range under any collation.
CREATE TABLE view_posting (
    id VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    beginning BIGINT NOT NULL,
    party VARCHAR NOT NULL,
    PRIMARY KEY (kind, beginning, id, party)
);

-- A team's work.

ALTER TABLE view_case_party ADD COLUMN facets VARCHAR DEFAULT '' NOT NULL;

-- x, y and z place the victim, in metres from the Earth's centre.
CREATE TABLE view_case_signal (
    id VARCHAR PRIMARY KEY,
    lowest_hz BIGINT NOT NULL,
    highest_hz BIGINT NOT NULL,
    first_observed TIMESTAMP WITH TIME ZONE NOT NULL,
    last_observed TIMESTAMP WITH TIME ZONE NOT NULL,
    x BIGINT NOT NULL,
    y BIGINT NOT NULL,
    z BIGINT NOT NULL,
    sources VARCHAR NOT NULL
);
CREATE INDEX case_signal_by_time ON view_case_signal (last_observed);

CREATE TABLE view_case_assignment (
    id VARCHAR PRIMARY KEY,
    in_case VARCHAR NOT NULL,
    party VARCHAR NOT NULL,
    account VARCHAR
);
CREATE INDEX case_assignment_by_case ON view_case_assignment (in_case, party);
CREATE INDEX case_assignment_by_account ON view_case_assignment (account, party);

CREATE TABLE view_saved_filter (
    id VARCHAR PRIMARY KEY,
    party VARCHAR NOT NULL,
    discarded BOOLEAN NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX saved_filter_by_party ON view_saved_filter (party);

CREATE TABLE view_answer (
    id VARCHAR PRIMARY KEY,
    party VARCHAR NOT NULL,
    discarded BOOLEAN NOT NULL,
    name_key VARCHAR NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX answer_by_party ON view_answer (party);
