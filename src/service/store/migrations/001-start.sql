-- Times are milliseconds since 1970 on the database's clock. `seq` orders rows and pages lists.

CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
);

CREATE TABLE accounts (
  name TEXT PRIMARY KEY,
  role TEXT NOT NULL CHECK (role IN ('owner', 'analyser')),
  created_at BIGINT NOT NULL
);

CREATE TABLE tokens (
  seq {serial},
  id TEXT NOT NULL UNIQUE,
  account TEXT NOT NULL REFERENCES accounts (name),
  hash TEXT NOT NULL UNIQUE,
  label TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  revoked_at BIGINT
);
CREATE INDEX tokens_by_account ON tokens (account);

CREATE TABLE projects (
  seq {serial},
  id TEXT NOT NULL UNIQUE,
  owner TEXT NOT NULL REFERENCES accounts (name),
  name TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  UNIQUE (owner, name)
);

CREATE TABLE invitations (
  seq {serial},
  id TEXT NOT NULL UNIQUE,
  project TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
  analyser TEXT NOT NULL REFERENCES accounts (name),
  created_at BIGINT NOT NULL,
  UNIQUE (project, analyser)
);
CREATE INDEX invitations_by_analyser ON invitations (analyser);

CREATE VIEW members AS
  SELECT id AS project, owner AS account FROM projects
  UNION ALL
  SELECT project, analyser FROM invitations;

-- `sha256` is null until the upload is complete.
CREATE TABLE indexes (
  seq {serial},
  id TEXT NOT NULL UNIQUE,
  project TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
  label TEXT NOT NULL,
  size BIGINT NOT NULL,
  sha256 TEXT,
  written_at BIGINT NOT NULL,
  UNIQUE (project, sha256)
);

CREATE TABLE index_chunks (
  index_id TEXT NOT NULL REFERENCES indexes (id) ON DELETE CASCADE,
  start BIGINT NOT NULL,
  bytes {blob} NOT NULL,
  PRIMARY KEY (index_id, start)
);

CREATE TABLE requests (
  seq {serial},
  id TEXT NOT NULL UNIQUE,
  project TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE,
  index_id TEXT NOT NULL REFERENCES indexes (id) ON DELETE CASCADE,
  requester TEXT NOT NULL REFERENCES accounts (name),
  tasks TEXT NOT NULL,
  sources TEXT NOT NULL,
  note TEXT NOT NULL,
  has_rules BIGINT NOT NULL,
  sealed_rules {blob},
  sealed_grant {blob},
  state TEXT NOT NULL CHECK (state IN
    ('waiting', 'queued', 'running', 'done', 'failed', 'refused', 'withdrawn')),
  reason TEXT NOT NULL DEFAULT '',
  attempts BIGINT NOT NULL DEFAULT 0,
  lease TEXT,
  lease_until BIGINT,
  created_at BIGINT NOT NULL,
  decided_at BIGINT,
  started_at BIGINT,
  finished_at BIGINT,
  -- No statement can keep rules past the decision, or a grant past its run.
  CHECK (sealed_rules IS NULL OR state = 'waiting'),
  CHECK (sealed_grant IS NULL OR state IN ('queued', 'running'))
);
CREATE INDEX requests_by_project ON requests (project, seq);
CREATE INDEX requests_by_index ON requests (index_id);
CREATE INDEX requests_by_state ON requests (state, decided_at);

CREATE TABLE results (
  request TEXT PRIMARY KEY REFERENCES requests (id) ON DELETE CASCADE,
  bytes {blob} NOT NULL
);

CREATE TABLE counts (
  seq {serial},
  request TEXT NOT NULL REFERENCES results (request) ON DELETE CASCADE,
  task TEXT NOT NULL,
  findings BIGINT NOT NULL
);
CREATE INDEX counts_by_request ON counts (request);

CREATE TABLE advice (
  seq {serial},
  id TEXT NOT NULL UNIQUE,
  request TEXT NOT NULL REFERENCES requests (id) ON DELETE CASCADE,
  author TEXT NOT NULL REFERENCES accounts (name),
  task TEXT NOT NULL,
  body TEXT NOT NULL,
  created_at BIGINT NOT NULL
);
CREATE INDEX advice_by_request ON advice (request);

-- An entry belongs to a project, or else to an account. `actor` is null for the service itself.
CREATE TABLE audit (
  seq {serial},
  created_at BIGINT NOT NULL,
  project TEXT REFERENCES projects (id) ON DELETE CASCADE,
  account TEXT REFERENCES accounts (name),
  actor TEXT,
  action TEXT NOT NULL,
  subject TEXT NOT NULL,
  detail TEXT NOT NULL
);
CREATE INDEX audit_by_project ON audit (project, seq);
CREATE INDEX audit_by_account ON audit (account, seq);
