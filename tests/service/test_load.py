"""Two servers, 20 clients, 200 jobs, and one server killed in mid-job."""

import concurrent.futures
import signal

from harness.processes import freeze_job_of, stop, thaw, wait_until
from harness.service import NO_RATE_LIMITS, FreshCase, cocoa, findings

CLIENTS, JOBS_EACH = 20, 10
TASKS = ("xss", "sqli")


def program(client):
    """Each client has its own number of flaws, so a result that went astray would show."""
    return "<?php\n" + "".join(
        f"echo $_GET['a{n}'];\n" + f"mysqli_query($link, 'SELECT ' . $_POST['b{n}']);\n" * 2
        for n in range(client + 1)
    )


class Load(FreshCase):
    def test_every_accepted_job_ends_with_exactly_one_result(self):
        options = (*NO_RATE_LIMITS, "--workers", 2, "--lease-seconds", 4)
        self.survivor = self.service.serve(*options)
        self.victim = self.service.serve(
            *options,
            "--service-key",
            self.service.data / "service.key",
            data=self.service.folder / "second",
        )
        self.accepted, self.killed = [], False
        with concurrent.futures.ThreadPoolExecutor(CLIENTS) as pool:
            owners = list(pool.map(self.prepare, range(CLIENTS)))
            runs = [pool.submit(self.be_client, owner) for owner in owners]
            wait_until(
                lambda: len(self.accepted) >= 40 or any(run.done() for run in runs), "the load"
            )
            job = wait_until(lambda: freeze_job_of(self.victim), "a job on the victim", 0.001)
            self.killed = True
            stop(self.victim.process, signal.SIGKILL)
            accepted_before_kill = len(self.accepted)
            thaw(job)
            for run in runs:
                run.result()

        total, number = CLIENTS * JOBS_EACH, self.service.store.number
        self.assertEqual(len(set(self.accepted)), total)
        self.assertEqual(number("SELECT count(*) FROM requests WHERE state <> 'waiting'"), total)
        self.assertEqual(
            number("SELECT count(*) FROM results JOIN requests ON id = request AND state = 'done'"),
            total,
        )
        self.assertEqual(number("SELECT count(*) FROM counts"), total)
        self.assertEqual(number("SELECT count(*) FROM audit WHERE action = 'run.done'"), total)
        self.assertEqual(number("SELECT count(sealed_grant) FROM requests"), 0)
        repeated = number("SELECT count(*) FROM requests WHERE attempts > 1")
        self.assertGreaterEqual(repeated, 1)
        print(f"killed after {accepted_before_kill} of {total} jobs; {repeated} ran again")

    def prepare(self, client):
        owner = self.service.person("owner")
        owner.server = self.victim if client % 2 else self.survivor
        source = owner.write("page.php", program(client))
        owner.index = owner.upload(owner.encrypt(source)).index
        owner.expected = {
            task: findings(cocoa("scan", source, "--task", task, "--format", "json", expect=1))
            for task in TASKS
        }
        self.assertEqual(
            [len(owner.expected[task]) for task in TASKS], [client + 1, 2 * client + 2]
        )
        return owner

    def remote(self, owner, *arguments):
        """Turns to the other server when its own is gone, as a load balancer would."""
        done = owner.remote(*arguments, expect=None)
        if done.returncode == 2 and owner.server is self.victim and self.killed:
            owner.server = self.survivor
            done = owner.remote(*arguments, expect=None)
            if "no longer waiting" in done.stderr:  # Only the answer to the approval was lost.
                return done
        self.assertEqual(done.returncode, 0, done.stderr)
        return done

    def be_client(self, owner):
        jobs = []
        for job in range(JOBS_EACH):
            task = TASKS[job % 2]
            request = self.remote(
                owner, "request", "--index", owner.index, "--task", task
            ).stdout.strip()
            self.remote(owner, "approve", request, "--key", owner.key, "--yes")
            self.accepted.append(request)
            jobs.append((request, task))
        owner.server = self.survivor
        for request, task in jobs:
            fetched = owner.remote(
                "fetch", request, "--key", owner.key, "--format", "json", expect=1
            )
            self.assertEqual(findings(fetched), owner.expected[task])
