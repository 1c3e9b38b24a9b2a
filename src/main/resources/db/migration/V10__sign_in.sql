-- The second step, and identities at OpenID providers.

ALTER TABLE view_account ADD COLUMN second_step VARCHAR DEFAULT 'off' NOT NULL;
-- The hash of the linked issuer and subject, or empty.
ALTER TABLE view_account ADD COLUMN identity_key VARCHAR DEFAULT '' NOT NULL;
CREATE INDEX view_account_by_identity ON view_account (identity_key);

CREATE TABLE authenticator (
    account    VARCHAR NOT NULL PRIMARY KEY,
    sealed_key VARCHAR NOT NULL,
    -- The half-minute of the last code that was accepted. No code up to it works again.
    last_step  BIGINT NOT NULL
);

CREATE TABLE recovery_code (
    account   VARCHAR NOT NULL,
    code_hash VARCHAR NOT NULL,
    PRIMARY KEY (account, code_hash)
);
