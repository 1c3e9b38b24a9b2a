CREATE TABLE view_case (
    id VARCHAR PRIMARY KEY,
    reference_key VARCHAR NOT NULL UNIQUE
);

-- One row for each party that sees the case. A released party's row no longer changes.
CREATE TABLE view_case_party (
    id VARCHAR NOT NULL,
    party VARCHAR NOT NULL,
    released BOOLEAN NOT NULL,
    seen_version BIGINT NOT NULL,
    state VARCHAR NOT NULL,
    urgent BOOLEAN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    reported_at TIMESTAMP WITH TIME ZONE NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    own_due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    others_due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL,
    PRIMARY KEY (id, party)
);
CREATE INDEX case_party_by_change ON view_case_party (party, changed_at DESC, id DESC);
CREATE INDEX case_party_by_own_due ON view_case_party (party, own_due_at, id);
CREATE INDEX case_party_by_others_due ON view_case_party (party, others_due_at, id);

CREATE TABLE view_notebook (
    id VARCHAR PRIMARY KEY,
    party VARCHAR NOT NULL
);
CREATE INDEX notebook_by_party ON view_notebook (party);

CREATE TABLE view_case_link (
    id VARCHAR PRIMARY KEY,
    from_case VARCHAR NOT NULL,
    to_case VARCHAR NOT NULL
);
CREATE INDEX case_link_by_from ON view_case_link (from_case);
CREATE INDEX case_link_by_to ON view_case_link (to_case);

-- Not a view: a draft has no events.
CREATE TABLE draft (
    id VARCHAR PRIMARY KEY,
    party VARCHAR NOT NULL,
    title VARCHAR NOT NULL,
    saved_by VARCHAR NOT NULL,
    saved_at TIMESTAMP WITH TIME ZONE NOT NULL,
    fields VARCHAR NOT NULL
);
CREATE INDEX draft_by_party ON draft (party);
