-- Views of the registers. Each row is made from the events of the stream that its "id" names.
-- "holds_for" is 'all', 'nobody', or the one party that recorded the entry.

CREATE TABLE view_contact_point (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    network VARCHAR,
    kind VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    confirmed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    place_in_directory VARCHAR NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX contact_point_by_owner ON view_contact_point (owner);
CREATE INDEX contact_point_by_network ON view_contact_point (network);

CREATE TABLE view_network (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    operator VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    name_key VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX network_by_owner ON view_network (owner);
CREATE INDEX network_by_operator ON view_network (operator);
CREATE INDEX network_by_name ON view_network (name_key);

CREATE TABLE view_terminal (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    network VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX terminal_by_owner ON view_terminal (owner, awaits_review);
CREATE INDEX terminal_by_network ON view_terminal (network);

CREATE TABLE view_terminal_identifier (
    id VARCHAR NOT NULL,
    field VARCHAR NOT NULL,
    identifier VARCHAR NOT NULL,
    PRIMARY KEY (id, field)
);
CREATE INDEX terminal_by_identifier ON view_terminal_identifier (identifier);

CREATE TABLE view_orders (
    id VARCHAR PRIMARY KEY,
    terminal VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX orders_by_status ON view_orders (status);

CREATE TABLE view_authorization (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    recorded_by VARCHAR,
    holds_for VARCHAR NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    notifying VARCHAR NOT NULL,
    applicant VARCHAR,
    holder_key VARCHAR NOT NULL,
    network VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    all_terminals BOOLEAN NOT NULL,
    standing VARCHAR NOT NULL,
    ends_at TIMESTAMP WITH TIME ZONE NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX authorization_by_owner ON view_authorization (owner, network);
CREATE INDEX authorization_by_network ON view_authorization (network);

CREATE TABLE view_authorization_terminal (
    id VARCHAR NOT NULL,
    terminal VARCHAR NOT NULL,
    PRIMARY KEY (id, terminal)
);

-- Here "id" is a case, which lets its parties see the recorded entries that it was routed with.
CREATE TABLE view_shared_entry (
    id VARCHAR NOT NULL,
    party VARCHAR NOT NULL,
    entry VARCHAR NOT NULL,
    PRIMARY KEY (id, party, entry)
);
CREATE INDEX shared_entry_by_party ON view_shared_entry (party, entry);
