import socket
import ssl
import subprocess
import warnings

from harness.processes import PATIENCE
from harness.service import BOOKSHOP, FreshCase, cocoa, findings


class Tls(FreshCase):
    def certificate(self, name, address="127.0.0.1"):
        files = [self.service.folder / f"{name}.{ending}" for ending in ("crt", "key")]
        subprocess.run(
            [
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "ec",
                "-pkeyopt",
                "ec_paramgen_curve:P-256",
                "-nodes",
                "-days",
                "2",
                "-subj",
                f"/CN={name}",
                "-addext",
                f"subjectAltName=IP:{address}",
                "-out",
                files[0],
                "-keyout",
                files[1],
            ],
            check=True,
            capture_output=True,
        )
        return files

    def serve(self, certificate, key):
        self.server = self.service.serve("--tls-cert", certificate, "--tls-key", key)
        self.assertTrue(self.server.url.startswith("https://"))
        return self.service.person("owner")

    def test_the_whole_way_with_a_verified_certificate(self):
        certificate, key = self.certificate("server")
        owner = self.serve(certificate, key)
        for options in ([], ["--ca-file", self.certificate("stranger")[0]]):
            self.assertIn(
                "certificate is not trusted", owner.remote("projects", *options, expect=2).stderr
            )

        home = {"HOME": str(owner.folder)}
        cocoa(
            "remote",
            "login",
            self.server.url,
            "--ca-file",
            certificate.name,
            "--token-file",
            owner.write("token", f"\ufeff{owner.token}\r\n"),
            env=home,
            cwd=certificate.parent,
        )
        scanned = cocoa(
            "remote",
            "scan",
            BOOKSHOP,
            "--project",
            "p",
            "--key",
            owner.key,
            "--format",
            "json",
            "--policy",
            owner.write("policy.yaml", "tasks: [xss]"),
            env=home,
            expect=1,
        )
        self.assertEqual(len(findings(scanned)), 2)

    def test_a_certificate_for_another_host_is_refused(self):
        certificate, key = self.certificate("server", "127.0.0.2")
        refused = self.serve(certificate, key).remote(
            "projects", "--ca-file", certificate, expect=2
        )
        self.assertIn("certificate is not trusted", refused.stderr)

    def test_versions_before_1_2_are_refused(self):
        certificate, key = self.certificate("server")
        self.serve(certificate, key)

        def shake(version):
            context = ssl.create_default_context(cafile=certificate)
            context.set_ciphers("ALL:@SECLEVEL=0")
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", DeprecationWarning)
                context.minimum_version = context.maximum_version = version
            with socket.create_connection(("127.0.0.1", self.server.port), PATIENCE) as plain:
                with context.wrap_socket(plain, server_hostname="127.0.0.1") as secure:
                    return secure.version()

        self.assertEqual(
            [shake(ssl.TLSVersion.TLSv1_2), shake(ssl.TLSVersion.TLSv1_3)], ["TLSv1.2", "TLSv1.3"]
        )
        self.assertRaises(OSError, shake, ssl.TLSVersion.TLSv1_1)

    def test_the_server_refuses_a_wrong_pair(self):
        certificate, other_key = self.certificate("one")[0], self.certificate("two")[1]
        serve = (
            "serve",
            "--listen",
            "127.0.0.1:0",
            "--data",
            self.service.data,
            "--tls-cert",
            certificate,
        )
        self.assertIn("go together", cocoa(*serve, expect=2).stderr)
        self.assertIn("cannot start TLS", cocoa(*serve, "--tls-key", other_key, expect=2).stderr)
