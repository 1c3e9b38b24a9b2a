-- One row for each party that sees the case. A released party's rows, here and in the next table, no longer change.
CREATE TABLE view_case_figure (
    id VARCHAR NOT NULL,
    party VARCHAR NOT NULL,
    state VARCHAR NOT NULL,
    reported_at TIMESTAMP WITH TIME ZONE NOT NULL,
    acknowledge_minutes BIGINT,
    mitigate_minutes BIGINT,
    close_minutes BIGINT,
    outcome VARCHAR,
    PRIMARY KEY (id, party)
);
-- It holds all that the dashboard counts, which then never reads the table.
CREATE INDEX case_figure_by_party
    ON view_case_figure (party, reported_at, state, outcome, acknowledge_minutes, mitigate_minutes, close_minutes);

CREATE TABLE view_case_network (
    id VARCHAR NOT NULL,
    party VARCHAR NOT NULL,
    reported_at TIMESTAMP WITH TIME ZONE NOT NULL,
    network VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    PRIMARY KEY (id, party, network)
);
CREATE INDEX case_network_by_party ON view_case_network (party, reported_at, network, name);

-- This table and the next two hold only cases that the Bureau knows.
CREATE TABLE view_case_at_bureau (
    id VARCHAR PRIMARY KEY,
    known_at TIMESTAMP WITH TIME ZONE NOT NULL,
    assistance_asked_at TIMESTAMP WITH TIME ZONE,
    closed_at TIMESTAMP WITH TIME ZONE,
    outcome VARCHAR
);

CREATE TABLE view_case_duty (
    id VARCHAR NOT NULL,
    ordinal INTEGER NOT NULL,
    party VARCHAR NOT NULL,
    action VARCHAR NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (id, ordinal)
);

CREATE TABLE view_case_duty_end (
    id VARCHAR NOT NULL,
    ordinal INTEGER NOT NULL,
    ending VARCHAR NOT NULL,
    counted_at TIMESTAMP WITH TIME ZONE NOT NULL,
    version BIGINT NOT NULL,
    PRIMARY KEY (id, ordinal)
);

CREATE TABLE view_published_finding (
    id VARCHAR NOT NULL,
    version BIGINT NOT NULL,
    finding VARCHAR NOT NULL,
    published_at TIMESTAMP WITH TIME ZONE NOT NULL,
    by_bureau BOOLEAN NOT NULL,
    PRIMARY KEY (id, version)
);

CREATE TABLE view_difficulty (
    id VARCHAR PRIMARY KEY,
    topic VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    encountered_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL
);
