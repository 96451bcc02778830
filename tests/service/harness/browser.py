"""Headless Chromium, through the WebDriver protocol."""

import base64
import http.client
import json
import os
import re
import shutil

from .processes import BUILD, PATIENCE, scratch_folder, start, stop, wait_until

SCREENSHOTS = BUILD / "screenshots"
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
    "--no-proxy-server",
    "--remote-debugging-pipe",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


class DriverError(Exception):
    pass


class Browser:
    def __init__(self):
        assert shutil.which("chromedriver"), "Chromium is not installed: `./dev test` installs it"
        folder = scratch_folder()
        log = folder / "driver.log"
        self.driver = start(
            ["chromedriver", "--port=0"],
            log,
            {"PATH": os.environ["PATH"], "HOME": str(folder), "TMPDIR": str(folder)},
        )
        started = wait_until(
            lambda: re.search(r"successfully on port (\d+)", log.read_text()), "the driver"
        )
        self.port = int(started[1])
        flags = [*FLAGS, f"--user-data-dir={folder}/profile"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium will not start as root without it.
        wanted = {"goog:chromeOptions": {"args": flags}, "goog:loggingPrefs": {"browser": "ALL"}}
        self.session = ""
        self.session = "/" + self._send("", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]
        self.resize(1200)
        self.downloads = folder / "downloads"
        self._devtools(
            "Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads)
        )

    def _send(self, path, body=None, method=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        try:
            connection.request(
                method or ("GET" if body is None else "POST"),
                f"/session{self.session}{path}",
                None if body is None else json.dumps(body),
            )
            response = connection.getresponse()
            value = json.load(response)["value"]
        finally:
            connection.close()
        if response.status != 200:
            raise DriverError(value["error"], value["message"])
        return value

    def _act(self, xpath, action, body):
        """Pages are drawn again as their data changes, so an element may go between two steps."""

        def attempt():
            try:
                (element,) = self._send("/element", {"using": "xpath", "value": xpath}).values()
                self._send(f"/element/{element}/{action}", body)
                return True
            except DriverError as error:
                if error.args[0] not in ("no such element", "stale element reference"):
                    raise
                return False

        wait_until(attempt, xpath)

    def _devtools(self, command, **parameters):
        return self._send("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def close(self):
        self._send("", method="DELETE")
        stop(self.driver)

    def open(self, url):
        self._send("/url", {"url": url})

    def click(self, text):
        self._act(
            f'//*[self::a or self::button or self::option][normalize-space()="{text}"]', "click", {}
        )

    def tick(self, value):
        self._act(f'//input[@value="{value}"]', "click", {})

    def type(self, name, text):
        self._act(f'//*[@name="{name}"]', "clear", {})
        self._act(f'//*[@name="{name}"]', "value", {"text": str(text)})

    def run(self, script):
        return self._send("/execute/sync", {"script": script, "args": []})

    def texts(self, selector):
        return self.run(
            f"return [...document.querySelectorAll({selector!r})].map(node => node.textContent)"
        )

    def text(self):
        return self.run("return document.body.innerText")

    def wait_for(self, text):
        wait_until(lambda: text in self.text(), repr(text))

    def complaints(self):
        """What the console has said since the last call."""
        return [entry["message"] for entry in self._send("/se/log", {"type": "browser"})]

    def resize(self, width, height=760, dark=False):
        self.size = (width, height, dark)
        self._devtools(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=1,
            mobile=False,
        )
        self._devtools(
            "Emulation.setEmulatedMedia",
            features=[{"name": "prefers-color-scheme", "value": "dark" if dark else "light"}],
        )

    def screenshot(self, name):
        """Of the whole page, for a person to look at."""
        width, height, dark = self.size
        self.resize(
            width, max(height, self.run("return document.documentElement.scrollHeight")), dark
        )
        SCREENSHOTS.mkdir(exist_ok=True)
        (SCREENSHOTS / f"{name}.png").write_bytes(base64.b64decode(self._send("/screenshot")))
        self.resize(width, height, dark)
