"""Writes frozen/VERSION: a database and a saved login as this release makes them.

Run it once for each store when a release adds a migration, and never on a version that is out:

    COCOA_TEST_STORE=sqlite python3 freeze.py VERSION
"""

import json
import re
import sys
from pathlib import Path

from harness.service import AUDIT_LOG, Service, cocoa
from test_frozen import observe


def main(version):
    service = Service()
    server = service.serve()
    owner, analyser = service.person("owner"), service.person("analyser")
    source = owner.write("page.php", "<?php echo $_GET['name'];")
    upload = owner.upload(owner.encrypt(source), "Ünïcode shop", [analyser])
    done, refused = analyser.ask(upload.index), analyser.ask(upload.index)
    waiting = analyser.ask(
        upload.index, tasks=["audit-log"], rules=(AUDIT_LOG / "rules.yaml").read_text()
    )
    owner.ended(owner.approve(done))
    owner.remote("refuse", refused, "--reason", "Twice is once too many.")
    analyser.remote("advise", done, "Escape it.", "--task", "xss")
    revoked = owner.api("POST", "tokens", {"label": "old"})
    owner.api("DELETE", f"tokens/{revoked['id']}")
    paths = [
        "account",
        "tokens",
        "projects",
        "requests",
        "audit",
        f"projects/{upload.project}/invitations",
        f"projects/{upload.project}/indexes",
        f"indexes/{upload.index}/content",
        f"requests/{done}/result",
        f"requests/{done}/advice",
        f"requests/{done}/attestation",
        f"requests/{waiting}/rules",
    ]

    folder = Path(__file__).parent / "frozen" / version / service.store.name
    folder.mkdir(parents=True)
    cocoa("remote", "login", server.url, "--profile", folder / "remote.json", input=owner.token)
    sample = {
        "service_key": (service.data / "service.key").read_bytes().hex(),
        "revoked_token": revoked["token"],
        "answers": {path: observe(server, owner.token, path) for path in paths},
    }
    (folder / "sample.json").write_text(json.dumps(sample, indent=1) + "\n")
    # Comments, session settings and psql's own commands differ between versions of pg_dump.
    (folder / "database.sql").write_text(
        re.sub(r"(?m)^(--.*|\\.*|SET .*|)\n", "", service.store.dump())
    )
    service.close()


if __name__ == "__main__":
    main(sys.argv[1])
