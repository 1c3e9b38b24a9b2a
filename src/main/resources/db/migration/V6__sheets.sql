CREATE TABLE view_import (
    id VARCHAR PRIMARY KEY,
    owner VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    uploaded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    search_key VARCHAR NOT NULL
);
CREATE INDEX import_by_owner ON view_import (owner);

-- An import asks, for each row, whether its authorization is there already.
CREATE INDEX authorization_by_terminal ON view_authorization_terminal (terminal);
CREATE INDEX authorization_by_holder ON view_authorization (owner, network, holder_key);
