"""Seeded random PHP programs that mix what the graph builder reasons about.

Each has a class C and a function main(). Every output is one line that starts with its own line
number, so that a run shows which `echo` let the request's `<` through.
"""

import random
from collections.abc import Callable

Maker = Callable[[], str]

CLASS = """class C {
static $t = ''; public $f = ''; public $g = ''; public $l = [];
function get($k) { return trim($this->l[$k] ?? ''); }
function set($k, $v) { $this->l[$k] = $v; }"""
FUNCTION = """function {name}($a, $q, array $r, C $o) {{
global $G; $b = ''; $k = 'x'; $w = coin(); $s = []; $p = new C();"""
MAIN = """function main() {
global $G; $G = ''; $a = $_GET['u']; $b = $_GET['v']; $k = coin() ? 'x' : 'y';
$q = coin(); $w = coin(); $r = []; $s = ['x' => $a, 'y' => $b];
$o = new C(); $p = new C(); $o->f = $b; $p->l = $s;"""
DEEPEST = 3


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.routines: list[str] = []
        self.in_class = False

    def any(self, *options: str | Maker) -> str:
        chosen = self.random.choice(options)
        return chosen if isinstance(chosen, str) else chosen()

    def variable(self) -> str:
        return self.any("$a", "$a", "$b")

    def array(self) -> str:
        return self.any("$r", "$s")

    def key(self) -> str:
        return self.any("'x'", "'x'", "'y'", "'y'", "$k", "0")

    def object(self) -> str:
        return self.any("$o", "$p", "$this" if self.in_class else "$o")

    def place(self) -> str:
        return self.any(self.variable, self.variable, self.variable, "$G", "C::$t",
                        f"{self.array()}[{self.key()}]", f"{self.object()}->{self.any('f', 'g')}",
                        f"{self.object()}->l[{self.key()}]")

    def read(self) -> str:
        return self.any(f"({self.place()} ?? '')", self.variable,
                        f"{self.object()}->get({self.key()})")

    def call(self) -> str:
        if not self.routines:
            return self.read()
        name = self.random.choice(self.routines)
        receiver = f"{self.object()}->" if name.startswith("method") else ""
        flag, array = self.any("true", "false", "$q"), self.any(self.array, "[]")
        return f"{receiver}{name}({self.text(2)}, {flag}, {array}, {self.object()})"

    def text(self, depth: int = 0) -> str:
        simple = self.any(self.read, self.read, self.read, "$_GET['u']", "$_GET['v']", "'x'", "''")
        if depth >= 2:
            return simple
        return self.any(
            simple, simple, simple, simple, self.call, f"implode(' ', {self.array()})",
            lambda: f"{self.any('htmlspecialchars', 'trim')}({self.text(depth + 1)})",
            lambda: f"({self.text(depth + 1)} . ' ' . {self.text(depth + 1)})",
            lambda: f"({self.test(depth + 1)} ? {self.text(depth + 1)} : {self.text(depth + 1)})")

    def test(self, depth: int = 0) -> str:
        guard = f"ctype_alpha({self.read()})"
        simple = self.any("$q", "$w", "coin()", "$k === 'x'", guard, guard, guard,
                          f"{self.variable()} === {self.read()}", f"empty({self.place()})",
                          f"isset({self.array()}[{self.key()}])", f"count({self.array()}) > 0",
                          f"empty({self.object()}->l)")
        if depth >= 2:
            return simple
        return self.any(
            simple, simple, simple, simple, lambda: f"!({self.test(depth + 1)})",
            lambda: f"({self.test(depth + 1)} {self.any('&&', '||')} {self.test(depth + 1)})")

    def change(self) -> str:
        return self.any(
            f"{self.array()} = ['x' => {self.text(1)}, 'y' => {self.text(1)}]",
            f"$r = [{self.text(1)}, {self.text(1)}]", f"{self.array()}[] = {self.text(1)}",
            "$r = $s", "$s = []", "$r += $s", "$s = array_merge($s, $r)",
            f"unset($r[{self.key()}])", f"{self.object()}->set({self.key()}, {self.text(1)})",
            f"{self.variable()} .= {self.text(1)}", f"{self.any('$o', '$p')} = new C()",
            f"{self.object()}->l = []", f"{self.object()}->l[] = 'x'",
            f"{self.any('$q', '$w')} = {self.test()}", f"$k = '{self.any('x', 'y')}'", self.call)

    def statement(self, depth: int, in_loop: bool) -> str:
        def block(loop: bool = in_loop) -> str:
            return f"{{\n{self.block(depth + 1, loop, self.random.randint(1, 3))}\n}}"

        def simple() -> str:
            leave = self.any(f"return {self.text(1)}", "throw new Exception()",
                             *(("break", "continue") if in_loop else ()))
            return self.any(f"{self.place()} = {self.text()}", self.change,
                            f"echo '[' . __LINE__ . ':' . {self.text(1)} . PHP_EOL",
                            f"if ({self.test()}) {leave}") + ";"

        if depth >= DEEPEST or self.random.random() < 0.75:
            return simple()
        head = self.any(f"foreach ({self.array()} as {self.any('', '$k => ')}{self.variable()})",
                        "foreach (['x', 'y'] as $k)", "while (coin())")
        return self.any(lambda: f"if ({self.test()}) {block()}",
                        lambda: f"if ({self.test()}) {block()} else {block()}",
                        lambda: f"{head} {block(True)}",
                        lambda: f"try {block()} catch (Exception $e) {block()}")

    def block(self, depth: int, in_loop: bool, statements: int) -> str:
        return "\n".join(self.statement(depth, in_loop) for _ in range(statements))

    def routine(self, name: str) -> str:
        body = self.block(1, False, self.random.randint(2, 5))
        code = f"{FUNCTION.format(name=name)}\n{body}\nreturn {self.text(1)};\n}}"
        self.routines.append(name)
        return code

    def program(self) -> str:
        self.in_class = True
        methods = [self.routine(f"method{i}") for i in range(self.random.randint(0, 2))]
        self.in_class = False
        functions = [self.routine(f"function{i}") for i in range(self.random.randint(0, 1))]
        main = self.block(1, False, self.random.randint(5, 12))
        return "\n".join(["<?php", CLASS, *methods, "}", *functions, MAIN, main, "}", ""])


def program(seed: int) -> str:
    return Generator(seed).program()
