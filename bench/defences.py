"""Runs PHP's own string functions on each class of characters, and compares with cocoa's models.

For each expression and class, PHP says whether some input brings that class out, and a scan says
whether the model lets it out. A model that stops what PHP lets through could hide a flaw.
It needs `php` with the extensions mbstring and ldap.
"""

import base64
import json
import re
import sys
import tempfile
from pathlib import Path

from measure import print_table, run
from speed import HERE, scan

# For each class: the texts that hold it, and how to find it in an output.
CLASSES: dict[str, tuple[list[str], str]] = {
    "less": (["<", "<b>", "<b"], "<"),
    "greater": ([">", "<b>"], ">"),
    "single-quote": (["'"], "'"),
    "double-quote": (['"'], '"'),
    "backtick": (["`"], r"(?<!\\)`"),
    "backslash": (["\\"], r"\\"),
    "space": ([" "], " "),
    "newline": (["\n", "\r"], r"(?<!\\)[\r\n]"),
    "ampersand": (["&"], "&"),
    "percent": (["%"], "%"),
    "slash": (["/"], "/"),
    "parenthesis": (["(", ")"], "[()]"),
    "dollar": (["$"], r"(?<!\\)\$"),
    "separator": ([";", "|"], "[;|]"),
    "operator": (["=", "*", "{", "["], r"[=*{\[]"),
    "unescaped-single-quote": (["'", "\\'", "''"], r"(?<!\\)(\\\\)*'"),
    "unescaped-double-quote": (['"', '\\"', '""'], r'(?<!\\)(\\\\)*"'),
    "lone-backslash": (["\\"], r"(?<!\\)(\\\\)*\\(?=z)"),
    "end-tag": (["</"], "</"),
    "climb": (["/../", "/....//"], r"\.\./"),
    "shell-syntax": ([";", "|", "&", "`", "$(", "\n"], r"(?<!\\)(\\\\)*[;|&`$\n]"),
    "extra-argument": ([" -o"], " -"),
}

FILTERS = """SANITIZE_STRING SANITIZE_SPECIAL_CHARS SANITIZE_FULL_SPECIAL_CHARS SANITIZE_ENCODED
SANITIZE_EMAIL SANITIZE_URL SANITIZE_ADD_SLASHES SANITIZE_NUMBER_INT SANITIZE_NUMBER_FLOAT UNSAFE_RAW
VALIDATE_INT VALIDATE_FLOAT VALIDATE_IP VALIDATE_EMAIL VALIDATE_URL VALIDATE_DOMAIN""".split()
FUNCTIONS = """htmlspecialchars htmlentities strip_tags addslashes quotemeta preg_quote urlencode
rawurlencode base64_encode bin2hex md5 soundex metaphone escapeshellcmd ldap_escape basename trim
strtolower ucwords nl2br strrev str_rot13 wordwrap mb_strtoupper quoted_printable_encode json_encode
intval""".split()
EXPRESSIONS = [
    *(f"{name}($x)" for name in FUNCTIONS),
    *(f"filter_var($x, FILTER_{name})" for name in FILTERS),
    *(f"filter_var($x, FILTER_{name}, FILTER_FLAG_{flag})" for name, flag in [
        ("SANITIZE_STRING", "NO_ENCODE_QUOTES"), ("SANITIZE_FULL_SPECIAL_CHARS", "NO_ENCODE_QUOTES"),
        ("UNSAFE_RAW", "STRIP_LOW"), ("VALIDATE_DOMAIN", "HOSTNAME")]),
    *(f"htmlspecialchars($x, {flags})" for flags in
      ["ENT_QUOTES", "ENT_COMPAT", "ENT_NOQUOTES", "ENT_HTML5", "ENT_QUOTES | ENT_HTML5", "null"]),
    *(f"json_encode($x, {flags})" for flags in
      ["JSON_HEX_TAG", "JSON_HEX_APOS | JSON_HEX_QUOT", "JSON_HEX_AMP", "JSON_UNESCAPED_SLASHES"]),
    "ldap_escape($x, '', LDAP_ESCAPE_FILTER)",
    "ldap_escape($x, '', LDAP_ESCAPE_DN)",
    "strip_tags($x, '<b>')",
    "pathinfo($x, PATHINFO_FILENAME)",
    r"""addcslashes($x, "'")""",
    r"""addcslashes($x, "\\'\"")""",
    r"""addcslashes($x, '!..@')""",
    r"""addcslashes($x, "\r\n'\\/")""",
    r"""str_replace("'", "\\'", $x)""",
    r"""str_replace(['\\', "'"], ['\\\\', "\\'"], $x)""",
    r"""str_replace(["'", '\\'], ["\\'", '\\\\'], $x)""",
    r"""strtr($x, ["'" => "\\'", '\\' => '\\\\'])""",
    r"""str_replace(['<', '>'], '', $x)""",
    r"""str_replace('../', '', $x)""",
    r"""preg_replace('/[^a-z0-9 .-]/i', '', $x)""",
    r"""preg_replace('/\W/', '', $x)""",
    r"""preg_replace('/\s+/', '', $x)""",
    "stripslashes(addslashes($x))",
    "urldecode(htmlspecialchars($x))",
    "html_entity_decode(strip_tags($x))",
    "htmlspecialchars_decode(htmlspecialchars($x))",
    "base64_decode(urlencode($x))",
    "stripcslashes(htmlspecialchars($x))",
]

# Where a model stops on purpose what PHP lets out: the start of the expression, and the classes.
INTENDED: list[tuple[str, str, str]] = [
    ("base64_encode", "slash operator", "its signs break out of nothing"),
    ("json_encode", "parenthesis separator operator", "inside a JSON string, code is only text"),
    ("ldap_escape", "operator", "it escapes the operators that count where its flag is used"),
]


def inputs_for(text: str) -> list[str]:
    """The text between letters: as it is, in an address, a URL and a name, and in four encodings."""
    raw = text.encode()
    encoded = [text, "".join(f"%{byte:02x}" for byte in raw), "".join(f"&#{byte};" for byte in raw),
               "".join(f"\\x{byte:02x}" for byte in raw)]
    return [*(f"a{each}z" for each in encoded), f'"a{text}z"@example.com', f"a{text}z@example.com",
            f"http://example.com/a{text}z", base64.b64encode(f"a{text}z".encode()).decode()]


def let_out_by_php(scratch: Path) -> set[tuple[str, str]]:
    """A class counts if an input brings out more of it than the same input does without it."""
    pairs = [(name, loaded, plain) for name, (texts, _) in CLASSES.items() for text in texts
             for loaded, plain in zip(inputs_for(text), inputs_for("q"))]
    job = scratch / "job.json"
    inputs = [text.encode().hex() for _, *both in pairs for text in both]
    job.write_text(json.dumps({"expressions": EXPRESSIONS, "inputs": inputs}))
    found = set()
    for expression, outputs in zip(EXPRESSIONS, run(["php", HERE / "defences.php", job]).json()):
        texts = [bytes.fromhex(each).decode("latin-1") for each in outputs]
        for (name, _, _), loaded, plain in zip(pairs, texts[::2], texts[1::2]):
            if len(re.findall(CLASSES[name][1], loaded)) > len(re.findall(CLASSES[name][1], plain)):
                found.add((expression, name))
    return found


def let_out_by_cocoa(scratch: Path) -> set[tuple[str, str]]:
    """Each line passes one expression through a sanitiser that keeps one class, into a sink."""
    names = list(CLASSES)
    lines = [(expression, name) for expression in EXPRESSIONS for name in names]
    program, rules = scratch / "defences.php", scratch / "rules.json"
    program.write_text("<?php $x = $_GET['x'];\n" + "".join(
        f"probe(only_{names.index(name)}({expression}));\n" for expression, name in lines))
    rules.write_text(json.dumps({"tasks": [{
        "id": "probe",
        "sinks": [{"function": "probe"}],
        "sanitisers": [{"function": f"only_{number}", "keeps": name} for number, name in enumerate(names)],
    }]}))
    report = run(scan(program, "--task", "probe", "--rules", str(rules))).json()
    return {lines[finding["line"] - 2] for finding in report["findings"]}


def is_intended(expression: str, name: str) -> bool:
    return any(expression.startswith(start) and name in names.split() for start, names, _ in INTENDED)


def measure_defences(scratch: Path) -> bool:
    """Returns whether no model hides what PHP lets out."""
    real, modelled = let_out_by_php(scratch), let_out_by_cocoa(scratch)
    hidden = sorted(each for each in real - modelled if not is_intended(*each))
    for expression, name in hidden:
        print(f"{expression} lets out {name}, and its model does not", file=sys.stderr)
    pairs = len(EXPRESSIONS) * len(CLASSES)
    counts = [len(EXPRESSIONS), pairs, pairs - len(real ^ modelled), len(modelled - real),
              len(real - modelled) - len(hidden), len(hidden)]
    print_table([["expressions", "pairs with a class", "agree", "model is more cautious",
                  "stopped on purpose", "hidden by the model"], [f"{count:,}" for count in counts]])
    return not hidden


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(0 if measure_defences(Path(folder)) else 1)
