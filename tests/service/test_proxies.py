"""What the client makes of a bad line, and of answers that a proxy wrote."""

from harness.proxy import Proxy
from harness.service import ServiceCase


class Proxies(ServiceCase):
    def setUp(self):
        self.proxy = Proxy(self.server)
        self.addCleanup(self.proxy.close)
        self.upload = self.owner.upload()
        self.request = self.owner.approve(self.owner.ask(self.upload.index))

    def remote(self, *arguments, **options):
        return self.owner.remote(*arguments, env=self.proxy.environment, **options)

    def fetch(self, expect=1):
        return self.remote("fetch", self.request, "--key", self.owner.key, expect=expect)

    def downloads(self, suffix):
        return sum(path.endswith(suffix) for _, path, _ in self.proxy.seen)

    def test_a_broken_download_is_resumed(self):
        whole = self.fetch().stdout
        for suffix in ("/content", "/result"):
            self.proxy.seen.clear()
            sizes = []

            def a_third_at_a_time(path, size):
                if not path.endswith(suffix):
                    return size
                sizes.append(size)
                return sizes[0] // 3 + 1

            self.proxy.cut = a_third_at_a_time
            self.assertEqual(self.fetch().stdout, whole)
            self.assertEqual(self.downloads(suffix), 3)

    def test_it_starts_again_where_ranges_are_not_passed_on(self):
        self.proxy.passed.remove("Range")
        self.proxy.cut = lambda path, size: (
            size // 2 if path.endswith("/content") and self.downloads("/content") < 3 else size
        )
        self.fetch()
        self.assertEqual(self.downloads("/content"), 3)

    def test_a_download_that_gets_nowhere_is_given_up(self):
        self.proxy.cut = lambda path, size: 0 if path.endswith("/result") else size
        self.assertRegex(self.fetch(expect=2).stderr, r"broke off.*tried 5 times")

    def test_only_the_range_of_a_resumption_is_served(self):
        content = self.upload.file.read_bytes()
        path = f"indexes/{self.upload.index}/content"
        rest = self.owner.call("GET", path, headers={"Range": "bytes=10-"})
        self.assertEqual((rest.status, rest.body), (206, content[10:]))
        self.assertEqual(
            rest.headers["Content-Range"], f"bytes 10-{len(content) - 1}/{len(content)}"
        )
        for other in ("bytes=-", "bytes=1-2", "bytes=1-2,4-", f"bytes={len(content)}-", "lines=1-"):
            answer = self.owner.call("GET", path, headers={"Range": other})
            self.assertEqual((answer.status, answer.body), (200, content), other)

    def test_a_proxys_refusal_is_explained(self):
        upload = ("upload", self.upload.file, "--project", self.upload.project)
        for status, words in [
            (413, r"a proxy .* upload of .* too large.*client_max_body_size"),
            (401, "a proxy refused"),
            (404, "no cocoa service at this URL"),
            (502, "could not reach the service"),
        ]:
            self.proxy.replace("/indexes", b"<html>No.</html>", status)
            self.assertRegex(self.remote(*upload, expect=2).stderr, words)

    def test_a_redirection_is_explained(self):
        moved = self.proxy.url + "/cocoa"
        self.proxy.replace("/account", b"", 301, {"Location": moved + "/v1/account"})
        login = ("login", self.proxy.url, "--profile", self.owner.folder / "profile")
        self.assertIn(f"`cocoa remote login {moved}`", self.remote(*login, expect=2).stderr)
        self.proxy.replace("/account", b"", 302, {"Location": "/sign-in?state=hush"})
        refused = self.remote(*login, expect=2).stderr
        self.assertIn("sign-in page", refused)
        self.assertNotIn("hush", refused)
