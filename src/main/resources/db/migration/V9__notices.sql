-- None of these is a view: a rebuild leaves them alone, and so sends nothing again.

-- "account" is empty for a notice to all of a party's accounts.
CREATE TABLE notice (
    id VARCHAR PRIMARY KEY,
    party VARCHAR NOT NULL,
    account VARCHAR NOT NULL,
    caused_by VARCHAR NOT NULL,
    created_at TIMESTAMP WITH TIME ZONE NOT NULL,
    content VARCHAR NOT NULL
);
CREATE INDEX notice_by_party ON notice (party, created_at DESC, id DESC);

CREATE TABLE inbox (
    account VARCHAR PRIMARY KEY,
    read_until TIMESTAMP WITH TIME ZONE NOT NULL,
    email VARCHAR NOT NULL,
    delivery VARCHAR NOT NULL
);

-- "id" is the stream to look at.
CREATE TABLE reminder (
    id VARCHAR PRIMARY KEY,
    stream_type VARCHAR NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL
);
CREATE INDEX reminder_by_time ON reminder (due_at);

CREATE TABLE outbox (
    id VARCHAR PRIMARY KEY,
    party VARCHAR NOT NULL,
    reader VARCHAR NOT NULL,
    content VARCHAR NOT NULL,
    created_at TIMESTAMP WITH TIME ZONE NOT NULL,
    due_at TIMESTAMP WITH TIME ZONE NOT NULL,
    attempts INTEGER NOT NULL,
    failure VARCHAR NOT NULL
);
CREATE INDEX outbox_by_time ON outbox (due_at);
CREATE INDEX outbox_by_reader ON outbox (party, reader);
