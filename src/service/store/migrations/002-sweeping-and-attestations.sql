-- What is large is hidden at once, and then removed a little at a time (see sweep.h).

-- A discarded index has no `sha256`, like an upload that is not complete.
ALTER TABLE indexes ADD COLUMN discarded BIGINT NOT NULL DEFAULT 0;
CREATE INDEX unfinished_indexes ON indexes (discarded) WHERE sha256 IS NULL;

-- A deleted project has no members, and stays until its last index has gone.
ALTER TABLE projects ADD COLUMN deleted BIGINT NOT NULL DEFAULT 0;
CREATE INDEX deleted_projects ON projects (id) WHERE deleted = 1;

DROP VIEW members;
CREATE VIEW members AS
  SELECT id AS project, owner AS account FROM projects WHERE deleted = 0
  UNION ALL
  SELECT i.project, i.analyser FROM invitations i JOIN projects p ON p.id = i.project
  WHERE p.deleted = 0;

-- A removed account stays only while other people's projects hold its requests or advice.
ALTER TABLE accounts ADD COLUMN removed BIGINT NOT NULL DEFAULT 0;

-- `requests.sealed_grant` holds the start of a grant, and these hold the rest (see grants.h).
CREATE TABLE grant_tails (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL,
  size BIGINT NOT NULL,
  arriving BIGINT NOT NULL,
  written_at BIGINT NOT NULL
);

CREATE TABLE grant_chunks (
  tail TEXT NOT NULL REFERENCES grant_tails (id) ON DELETE CASCADE,
  start BIGINT NOT NULL,
  bytes {blob} NOT NULL,
  PRIMARY KEY (tail, start)
);

ALTER TABLE requests ADD COLUMN grant_tail TEXT;

-- A result of format version 1 counts its undecided sinks among its findings.
ALTER TABLE counts ADD COLUMN undecided BIGINT NOT NULL DEFAULT 0;

CREATE TABLE attestations (
  request TEXT PRIMARY KEY REFERENCES results (request) ON DELETE CASCADE,
  envelope TEXT NOT NULL
);
