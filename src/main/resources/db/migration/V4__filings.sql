-- Views of filings, agreements and incumbents.

-- The four versions bound what the Bureau and the operator ("shared"), and everybody ("published"), may see.
CREATE TABLE view_filing (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    network VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    finding VARCHAR,
    first_shared BIGINT NOT NULL,
    last_shared BIGINT NOT NULL,
    first_published BIGINT NOT NULL,
    last_published BIGINT NOT NULL,
    name_key VARCHAR NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX filing_by_owner ON view_filing (owner);
CREATE INDEX filing_by_network ON view_filing (network);

CREATE TABLE view_agreement (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    notifying VARCHAR NOT NULL,
    applicant VARCHAR,
    network VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    ends_at TIMESTAMP WITH TIME ZONE NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX agreement_by_owner ON view_agreement (owner);
CREATE INDEX agreement_by_network ON view_agreement (network);

CREATE TABLE view_licensed_bands (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    status VARCHAR NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX licensed_bands_by_owner ON view_licensed_bands (owner);

CREATE TABLE view_feeder_link (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    status VARCHAR NOT NULL,
    search_key VARCHAR NOT NULL
);
