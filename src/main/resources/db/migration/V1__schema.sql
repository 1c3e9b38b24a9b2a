-- The same on H2 and on PostgreSQL.

-- Text that sorts by its characters' codes. It has no length: limits are checked on input, and count as people do.
CREATE DOMAIN PLAIN AS VARCHAR ${collation};

-- The store, forms and accounts.

-- Every release reads last_release before it knows the schema, so that column must stay as it is.
CREATE TABLE installation (
    kind PLAIN NOT NULL PRIMARY KEY,
    last_release PLAIN NOT NULL
);

CREATE TABLE unfinished (
    work PLAIN NOT NULL PRIMARY KEY
);

CREATE TABLE event (
    log_index BIGINT NOT NULL PRIMARY KEY,
    stream PLAIN NOT NULL,
    sequence_number BIGINT NOT NULL,
    stream_type PLAIN NOT NULL,
    event_type PLAIN NOT NULL,
    event_version PLAIN NOT NULL,
    payload BYTEA NOT NULL,
    stamp BYTEA NOT NULL,
    recorded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    account PLAIN NOT NULL,
    salt BYTEA NOT NULL,
    -- The event's own hash in the Merkle tree, then that of each subtree which it completes.
    hashes BYTEA NOT NULL,
    CONSTRAINT event_in_stream UNIQUE (stream, sequence_number)
);
CREATE INDEX event_by_type ON event (event_type, event_version);

-- The signed checkpoint of the whole log.
CREATE TABLE log_head (
    id INTEGER NOT NULL PRIMARY KEY CHECK (id = 1),
    checkpoint PLAIN NOT NULL
);

CREATE TABLE access_log (
    id PLAIN NOT NULL PRIMARY KEY,
    occurred_at TIMESTAMP WITH TIME ZONE NOT NULL,
    kind PLAIN NOT NULL,
    account PLAIN NOT NULL,
    account_name PLAIN NOT NULL,
    party PLAIN NOT NULL,
    address PLAIN NOT NULL,
    subject PLAIN NOT NULL
);
CREATE INDEX access_log_by_party ON access_log (party, occurred_at DESC, id DESC);

CREATE TABLE file_piece (
    upload PLAIN NOT NULL,
    piece INTEGER NOT NULL,
    staged_at TIMESTAMP WITH TIME ZONE NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (upload, piece)
);
CREATE INDEX file_piece_by_time ON file_piece (staged_at);

CREATE TABLE stored_file (
    sha256 PLAIN NOT NULL PRIMARY KEY,
    upload PLAIN NOT NULL UNIQUE,
    size_bytes BIGINT NOT NULL
);

CREATE TABLE receipt (
    account PLAIN NOT NULL,
    key_hash PLAIN NOT NULL,
    request_hash PLAIN NOT NULL,
    status INTEGER NOT NULL,
    location PLAIN NOT NULL,
    version BIGINT NOT NULL,
    body BYTEA NOT NULL,
    created_at TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (account, key_hash)
);
CREATE INDEX receipt_by_time ON receipt (created_at);

CREATE TABLE view_account (
    id PLAIN NOT NULL PRIMARY KEY,
    username PLAIN NOT NULL UNIQUE,
    party PLAIN NOT NULL,
    managed_by PLAIN NOT NULL,
    role PLAIN NOT NULL,
    status PLAIN NOT NULL,
    first_manager BOOLEAN NOT NULL,
    second_step PLAIN NOT NULL,
    -- The hash of the linked issuer and subject, or empty.
    identity_key PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX view_account_by_party ON view_account (party, status);
CREATE INDEX view_account_by_manager ON view_account (managed_by);
CREATE INDEX view_account_by_name ON view_account (search_key, id);
CREATE INDEX view_account_by_identity ON view_account (identity_key);

CREATE TABLE authenticator (
    account PLAIN NOT NULL PRIMARY KEY,
    sealed_key PLAIN NOT NULL,
    -- The half-minute of the last code that was accepted. No code up to it works again.
    last_step BIGINT NOT NULL
);

CREATE TABLE recovery_code (
    account PLAIN NOT NULL,
    code_hash PLAIN NOT NULL,
    PRIMARY KEY (account, code_hash)
);

CREATE TABLE password (
    account PLAIN NOT NULL PRIMARY KEY,
    hash PLAIN NOT NULL
);

CREATE TABLE one_time_link (
    secret_hash PLAIN NOT NULL PRIMARY KEY,
    account PLAIN NOT NULL,
    expires_at TIMESTAMP WITH TIME ZONE NOT NULL
);

CREATE TABLE api_token (
    id PLAIN NOT NULL PRIMARY KEY,
    account PLAIN NOT NULL,
    name PLAIN NOT NULL,
    secret_hash PLAIN NOT NULL UNIQUE,
    read_only BOOLEAN NOT NULL,
    expires_at TIMESTAMP WITH TIME ZONE NOT NULL
);
CREATE INDEX api_token_by_account ON api_token (account);

-- Views of the registers. Each row is made from the events of the stream that its "id" names.
-- "holds_for" is 'all', 'nobody', or the one party that recorded the entry.

CREATE TABLE view_contact_point (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    network PLAIN,
    kind PLAIN NOT NULL,
    status PLAIN NOT NULL,
    confirmed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    place_in_directory PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX contact_point_by_owner ON view_contact_point (owner);
CREATE INDEX contact_point_by_network ON view_contact_point (network);

CREATE TABLE view_network (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    operator PLAIN NOT NULL,
    name PLAIN NOT NULL,
    name_key PLAIN NOT NULL,
    status PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX network_by_owner ON view_network (owner);
CREATE INDEX network_by_operator ON view_network (operator);
CREATE INDEX network_by_name ON view_network (name_key);

CREATE TABLE view_terminal (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    network PLAIN NOT NULL,
    kind PLAIN NOT NULL,
    status PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX terminal_by_owner ON view_terminal (owner, awaits_review);
CREATE INDEX terminal_by_network ON view_terminal (network);

CREATE TABLE view_terminal_identifier (
    id PLAIN NOT NULL,
    field PLAIN NOT NULL,
    identifier PLAIN NOT NULL,
    PRIMARY KEY (id, field)
);
CREATE INDEX terminal_by_identifier ON view_terminal_identifier (identifier);

CREATE TABLE view_orders (
    id PLAIN PRIMARY KEY,
    terminal PLAIN NOT NULL,
    status PLAIN NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX orders_by_status ON view_orders (status);

CREATE TABLE view_authorization (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    notifying PLAIN NOT NULL,
    applicant PLAIN,
    holder_key PLAIN NOT NULL,
    network PLAIN NOT NULL,
    kind PLAIN NOT NULL,
    all_terminals BOOLEAN NOT NULL,
    standing PLAIN NOT NULL,
    ends_at TIMESTAMP WITH TIME ZONE NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX authorization_by_owner ON view_authorization (owner, network);
CREATE INDEX authorization_by_network ON view_authorization (network);

CREATE TABLE view_authorization_terminal (
    id PLAIN NOT NULL,
    terminal PLAIN NOT NULL,
    PRIMARY KEY (id, terminal)
);

-- Here "id" is a case, which lets its parties see the recorded entries that it was routed with.
CREATE TABLE view_shared_entry (
    id PLAIN NOT NULL,
    party PLAIN NOT NULL,
    entry PLAIN NOT NULL,
    PRIMARY KEY (id, party, entry)
);
CREATE INDEX shared_entry_by_party ON view_shared_entry (party, entry);

CREATE TABLE view_case (
    id PLAIN PRIMARY KEY,
    reference_key PLAIN NOT NULL UNIQUE
);

-- One row for each party that sees the case. A released party's row no longer changes.
CREATE TABLE view_case_party (
    id PLAIN NOT NULL,
    party PLAIN NOT NULL,
    released BOOLEAN NOT NULL,
    seen_version BIGINT NOT NULL,
    state PLAIN NOT NULL,
    urgent BOOLEAN NOT NULL,
    reported_at TIMESTAMP WITH TIME ZONE NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    own_due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    others_due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL,
    facets PLAIN NOT NULL,
    PRIMARY KEY (id, party)
);
CREATE INDEX case_party_by_change ON view_case_party (party, changed_at DESC, id DESC);
CREATE INDEX case_party_by_own_due ON view_case_party (party, own_due_at, id);
CREATE INDEX case_party_by_others_due ON view_case_party (party, others_due_at, id);
CREATE INDEX case_party_by_report ON view_case_party (party, reported_at DESC, id DESC);

-- A party that has yet to confirm or disown an act that was recorded for it.
CREATE TABLE view_case_review (
    id PLAIN NOT NULL,
    party PLAIN NOT NULL,
    PRIMARY KEY (party, id)
);

CREATE TABLE view_notebook (
    id PLAIN PRIMARY KEY,
    party PLAIN NOT NULL
);
CREATE INDEX notebook_by_party ON view_notebook (party);

CREATE TABLE view_case_link (
    id PLAIN PRIMARY KEY,
    from_case PLAIN NOT NULL,
    to_case PLAIN NOT NULL
);
CREATE INDEX case_link_by_from ON view_case_link (from_case);
CREATE INDEX case_link_by_to ON view_case_link (to_case);

-- Not a view: a draft has no events.
CREATE TABLE draft (
    id PLAIN PRIMARY KEY,
    party PLAIN NOT NULL,
    title PLAIN NOT NULL,
    saved_by PLAIN NOT NULL,
    saved_at TIMESTAMP WITH TIME ZONE NOT NULL,
    fields PLAIN NOT NULL
);
CREATE INDEX draft_by_party ON draft (party);

-- Views of filings, agreements and incumbents.

-- The four versions bound what the Bureau and the operator ("shared"), and everybody ("published"), may see.
CREATE TABLE view_filing (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    network PLAIN NOT NULL,
    kind PLAIN NOT NULL,
    status PLAIN NOT NULL,
    finding PLAIN,
    first_shared BIGINT NOT NULL,
    last_shared BIGINT NOT NULL,
    first_published BIGINT NOT NULL,
    last_published BIGINT NOT NULL,
    name_key PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX filing_by_owner ON view_filing (owner);
CREATE INDEX filing_by_network ON view_filing (network);

CREATE TABLE view_agreement (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    notifying PLAIN NOT NULL,
    applicant PLAIN,
    network PLAIN NOT NULL,
    kind PLAIN NOT NULL,
    status PLAIN NOT NULL,
    ends_at TIMESTAMP WITH TIME ZONE NOT NULL,
    changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX agreement_by_owner ON view_agreement (owner);
CREATE INDEX agreement_by_network ON view_agreement (network);

CREATE TABLE view_licensed_bands (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    status PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX licensed_bands_by_owner ON view_licensed_bands (owner);

CREATE TABLE view_feeder_link (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    recorded_by PLAIN,
    holds_for PLAIN NOT NULL,
    awaits_review BOOLEAN NOT NULL,
    status PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);

-- Not a view: work that is queued or running.
CREATE TABLE job (
    id PLAIN PRIMARY KEY,
    kind PLAIN NOT NULL,
    subject PLAIN NOT NULL,
    queued_at TIMESTAMP WITH TIME ZONE NOT NULL,
    leased_until TIMESTAMP WITH TIME ZONE NOT NULL,
    attempts INTEGER NOT NULL,
    percent INTEGER NOT NULL
);

-- Why the last backup that was started from the portal failed, if it did.
CREATE TABLE backup_failure (
    reason PLAIN PRIMARY KEY
);

CREATE TABLE view_official_lines (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    status PLAIN NOT NULL,
    accepted BOOLEAN NOT NULL,
    uploaded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL
);

CREATE TABLE view_position_log (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    status PLAIN NOT NULL,
    uploaded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    covers_from TIMESTAMP WITH TIME ZONE,
    covers_until TIMESTAMP WITH TIME ZONE,
    search_key PLAIN NOT NULL
);
CREATE INDEX position_log_by_owner ON view_position_log (owner, uploaded_at DESC, id DESC);

CREATE TABLE view_tracing_request (
    id PLAIN PRIMARY KEY,
    asker PLAIN NOT NULL,
    notifying PLAIN NOT NULL,
    operator PLAIN NOT NULL,
    in_case PLAIN NOT NULL,
    network PLAIN NOT NULL,
    status PLAIN NOT NULL,
    sent_at TIMESTAMP WITH TIME ZONE NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX tracing_request_by_case ON view_tracing_request (in_case);
CREATE INDEX tracing_request_by_status ON view_tracing_request (status, due_at);

CREATE TABLE view_import (
    id PLAIN PRIMARY KEY,
    owner PLAIN NOT NULL,
    status PLAIN NOT NULL,
    uploaded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX import_by_owner ON view_import (owner);

-- An import asks, for each row, whether its authorization is there already.
CREATE INDEX authorization_by_terminal ON view_authorization_terminal (terminal);
CREATE INDEX authorization_by_holder ON view_authorization (owner, network, holder_key);

-- One row for each party that sees the case. A released party's rows, here and in the next table, no longer change.
CREATE TABLE view_case_figure (
    id PLAIN NOT NULL,
    party PLAIN NOT NULL,
    state PLAIN NOT NULL,
    reported_at TIMESTAMP WITH TIME ZONE NOT NULL,
    acknowledge_minutes BIGINT,
    mitigate_minutes BIGINT,
    close_minutes BIGINT,
    outcome PLAIN,
    PRIMARY KEY (id, party)
);
-- It holds all that the dashboard counts, which then never reads the table.
CREATE INDEX case_figure_by_party
    ON view_case_figure (party, reported_at, state, outcome, acknowledge_minutes, mitigate_minutes, close_minutes);

CREATE TABLE view_case_network (
    id PLAIN NOT NULL,
    party PLAIN NOT NULL,
    reported_at TIMESTAMP WITH TIME ZONE NOT NULL,
    network PLAIN NOT NULL,
    name PLAIN NOT NULL,
    PRIMARY KEY (id, party, network)
);
CREATE INDEX case_network_by_party ON view_case_network (party, reported_at, network, name);

-- This table and the next two hold only cases that the Bureau knows.
CREATE TABLE view_case_at_bureau (
    id PLAIN PRIMARY KEY,
    known_at TIMESTAMP WITH TIME ZONE NOT NULL,
    assistance_asked_at TIMESTAMP WITH TIME ZONE,
    closed_at TIMESTAMP WITH TIME ZONE,
    outcome PLAIN
);

CREATE TABLE view_case_duty (
    id PLAIN NOT NULL,
    ordinal INTEGER NOT NULL,
    party PLAIN NOT NULL,
    action PLAIN NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (id, ordinal)
);

CREATE TABLE view_case_duty_end (
    id PLAIN NOT NULL,
    ordinal INTEGER NOT NULL,
    ending PLAIN NOT NULL,
    counted_at TIMESTAMP WITH TIME ZONE NOT NULL,
    version BIGINT NOT NULL,
    PRIMARY KEY (id, ordinal)
);

CREATE TABLE view_published_finding (
    id PLAIN NOT NULL,
    version BIGINT NOT NULL,
    finding PLAIN NOT NULL,
    published_at TIMESTAMP WITH TIME ZONE NOT NULL,
    by_bureau BOOLEAN NOT NULL,
    PRIMARY KEY (id, version)
);

CREATE TABLE view_difficulty (
    id PLAIN PRIMARY KEY,
    topic PLAIN NOT NULL,
    status PLAIN NOT NULL,
    encountered_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key PLAIN NOT NULL
);

-- The search index. "id" is the record that is found, and "party" is empty unless the text is private to that party.

-- The terms of one event's texts, each after a space. Version 0 stands for a register entry as it is now.
CREATE TABLE view_passage (
    id PLAIN NOT NULL,
    party PLAIN NOT NULL,
    version BIGINT NOT NULL,
    terms PLAIN NOT NULL,
    PRIMARY KEY (id, party, version)
);

-- "beginning" packs a term's first letters into a number, so that a prefix is a range under any collation.
CREATE TABLE view_posting (
    id PLAIN NOT NULL,
    kind PLAIN NOT NULL,
    beginning BIGINT NOT NULL,
    party PLAIN NOT NULL,
    PRIMARY KEY (kind, beginning, id, party)
);

-- A team's work.

-- x, y and z place the victim, in metres from the Earth's centre.
CREATE TABLE view_case_signal (
    id PLAIN PRIMARY KEY,
    lowest_hz BIGINT NOT NULL,
    highest_hz BIGINT NOT NULL,
    first_observed TIMESTAMP WITH TIME ZONE NOT NULL,
    last_observed TIMESTAMP WITH TIME ZONE NOT NULL,
    x BIGINT NOT NULL,
    y BIGINT NOT NULL,
    z BIGINT NOT NULL,
    sources PLAIN NOT NULL
);
CREATE INDEX case_signal_by_time ON view_case_signal (last_observed);

CREATE TABLE view_case_assignment (
    id PLAIN PRIMARY KEY,
    in_case PLAIN NOT NULL,
    party PLAIN NOT NULL,
    account PLAIN
);
CREATE INDEX case_assignment_by_case ON view_case_assignment (in_case, party);
CREATE INDEX case_assignment_by_account ON view_case_assignment (account, party);

CREATE TABLE view_saved_filter (
    id PLAIN PRIMARY KEY,
    party PLAIN NOT NULL,
    discarded BOOLEAN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX saved_filter_by_party ON view_saved_filter (party);

CREATE TABLE view_answer (
    id PLAIN PRIMARY KEY,
    party PLAIN NOT NULL,
    discarded BOOLEAN NOT NULL,
    name_key PLAIN NOT NULL,
    search_key PLAIN NOT NULL
);
CREATE INDEX answer_by_party ON view_answer (party);

-- None of these is a view: a rebuild leaves them alone, and so sends nothing again.

-- "account" is empty for a notice to all of a party's accounts.
CREATE TABLE notice (
    id PLAIN PRIMARY KEY,
    party PLAIN NOT NULL,
    account PLAIN NOT NULL,
    caused_by PLAIN NOT NULL,
    created_at TIMESTAMP WITH TIME ZONE NOT NULL,
    content PLAIN NOT NULL
);
CREATE INDEX notice_by_party ON notice (party, created_at DESC, id DESC);

CREATE TABLE inbox (
    account PLAIN PRIMARY KEY,
    read_until TIMESTAMP WITH TIME ZONE NOT NULL,
    email PLAIN NOT NULL,
    delivery PLAIN NOT NULL
);

-- "id" is the stream to look at.
CREATE TABLE reminder (
    id PLAIN PRIMARY KEY,
    stream_type PLAIN NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL
);
CREATE INDEX reminder_by_time ON reminder (due_at);

CREATE TABLE outbox (
    id PLAIN PRIMARY KEY,
    party PLAIN NOT NULL,
    reader PLAIN NOT NULL,
    content PLAIN NOT NULL,
    created_at TIMESTAMP WITH TIME ZONE NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    attempts INTEGER NOT NULL,
    failure PLAIN NOT NULL
);
CREATE INDEX outbox_by_time ON outbox (due_at);
CREATE INDEX outbox_by_reader ON outbox (party, reader);

-- Spring Session's tables, for sign-ins that several nodes share. On H2 they stay empty.

CREATE TABLE spring_session (
    primary_id PLAIN PRIMARY KEY,
    session_id PLAIN NOT NULL UNIQUE,
    creation_time BIGINT NOT NULL,
    last_access_time BIGINT NOT NULL,
    max_inactive_interval INTEGER NOT NULL,
    expiry_time BIGINT NOT NULL,
    principal_name PLAIN
);

CREATE TABLE spring_session_attributes (
    session_primary_id PLAIN NOT NULL REFERENCES spring_session ON DELETE CASCADE,
    attribute_name PLAIN NOT NULL,
    attribute_bytes BYTEA NOT NULL,
    PRIMARY KEY (session_primary_id, attribute_name)
);
