-- The store, forms and accounts. Written to run unchanged on H2 and on PostgreSQL.
-- Texts have no length here: their limits are checked on input, and count characters as people do.

-- Every release reads last_release before it knows the schema, so that column must stay as it is.
CREATE TABLE installation (
    kind         VARCHAR NOT NULL PRIMARY KEY,
    last_release VARCHAR NOT NULL
);

CREATE TABLE unfinished (
    work VARCHAR NOT NULL PRIMARY KEY
);

CREATE TABLE event (
    log_index       BIGINT NOT NULL PRIMARY KEY,
    stream          VARCHAR NOT NULL,
    sequence_number BIGINT NOT NULL,
    stream_type     VARCHAR NOT NULL,
    event_type      VARCHAR NOT NULL,
    event_version   VARCHAR NOT NULL,
    payload         BYTEA NOT NULL,
    stamp           BYTEA NOT NULL,
    recorded_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    account         VARCHAR NOT NULL,
    salt            BYTEA NOT NULL,
    -- The event's own hash in the Merkle tree, then that of each subtree which it completes.
    hashes          BYTEA NOT NULL,
    CONSTRAINT event_in_stream UNIQUE (stream, sequence_number)
);
CREATE INDEX event_by_type ON event (event_type, event_version);

-- The signed checkpoint of the whole log.
CREATE TABLE log_head (
    id         INTEGER NOT NULL PRIMARY KEY CHECK (id = 1),
    checkpoint VARCHAR NOT NULL
);

CREATE TABLE access_log (
    id           VARCHAR NOT NULL PRIMARY KEY,
    occurred_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    kind         VARCHAR NOT NULL,
    account      VARCHAR NOT NULL,
    account_name VARCHAR NOT NULL,
    party        VARCHAR NOT NULL,
    address      VARCHAR NOT NULL,
    subject      VARCHAR NOT NULL
);
CREATE INDEX access_log_by_party ON access_log (party, occurred_at DESC, id DESC);

CREATE TABLE file_piece (
    upload    VARCHAR NOT NULL,
    piece     INTEGER NOT NULL,
    staged_at TIMESTAMP WITH TIME ZONE NOT NULL,
    content   BYTEA NOT NULL,
    PRIMARY KEY (upload, piece)
);
CREATE INDEX file_piece_by_time ON file_piece (staged_at);

CREATE TABLE stored_file (
    sha256     VARCHAR NOT NULL PRIMARY KEY,
    upload     VARCHAR NOT NULL UNIQUE,
    size_bytes BIGINT NOT NULL
);

CREATE TABLE receipt (
    account      VARCHAR NOT NULL,
    key_hash     VARCHAR NOT NULL,
    request_hash VARCHAR NOT NULL,
    status       INTEGER NOT NULL,
    location     VARCHAR NOT NULL,
    version      BIGINT NOT NULL,
    body         BYTEA NOT NULL,
    created_at   TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (account, key_hash)
);
CREATE INDEX receipt_by_time ON receipt (created_at);

CREATE TABLE view_account (
    id            VARCHAR NOT NULL PRIMARY KEY,
    username      VARCHAR NOT NULL UNIQUE,
    party         VARCHAR NOT NULL,
    managed_by    VARCHAR NOT NULL,
    role          VARCHAR NOT NULL,
    status        VARCHAR NOT NULL,
    first_manager BOOLEAN NOT NULL,
    search_key    VARCHAR NOT NULL
);
CREATE INDEX view_account_by_party ON view_account (party, status);
CREATE INDEX view_account_by_manager ON view_account (managed_by);
CREATE INDEX view_account_by_name ON view_account (search_key, id);

CREATE TABLE password (
    account VARCHAR NOT NULL PRIMARY KEY,
    hash    VARCHAR NOT NULL
);

CREATE TABLE one_time_link (
    secret_hash VARCHAR NOT NULL PRIMARY KEY,
    account     VARCHAR NOT NULL UNIQUE,
    expires_at  TIMESTAMP WITH TIME ZONE NOT NULL
);

CREATE TABLE api_token (
    id          VARCHAR NOT NULL PRIMARY KEY,
    account     VARCHAR NOT NULL,
    name        VARCHAR NOT NULL,
    secret_hash VARCHAR NOT NULL UNIQUE,
    read_only   BOOLEAN NOT NULL,
    expires_at  TIMESTAMP WITH TIME ZONE NOT NULL
);
CREATE INDEX api_token_by_account ON api_token (account);
