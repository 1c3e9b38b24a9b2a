-- Not a view: work that is queued or running.
CREATE TABLE job (
    id VARCHAR PRIMARY KEY,
    kind VARCHAR NOT NULL,
    subject VARCHAR NOT NULL,
    queued_at TIMESTAMP WITH TIME ZONE NOT NULL,
    leased_until TIMESTAMP WITH TIME ZONE NOT NULL,
    attempts INTEGER NOT NULL,
    percent INTEGER NOT NULL
);

CREATE TABLE view_official_lines (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    accepted BOOLEAN NOT NULL,
    uploaded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL
);

CREATE TABLE view_position_log (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    uploaded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    covers_from TIMESTAMP WITH TIME ZONE,
    covers_until TIMESTAMP WITH TIME ZONE,
    search_key VARCHAR NOT NULL
);
CREATE INDEX position_log_by_owner ON view_position_log (owner, uploaded_at DESC, id DESC);

CREATE TABLE view_tracing_request (
    id VARCHAR PRIMARY KEY,
    asker VARCHAR NOT NULL,
    notifying VARCHAR NOT NULL,
    operator VARCHAR NOT NULL,
    in_case VARCHAR NOT NULL,
    network VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    sent_at TIMESTAMP WITH TIME ZONE NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX tracing_request_by_case ON view_tracing_request (in_case);
CREATE INDEX tracing_request_by_status ON view_tracing_request (status, due_at);
