"""Finds the statements and expressions in a SystemVerilog file, by their place in its text.

It reads the subset that docs/parts.md allows, and passes over declarations and all else that must
stay constant: selects, replication counts, casts' sizes, case labels and loop headers.
"""

import re
from dataclasses import dataclass, field

from project import StrengthError

TOKEN = re.compile(
    r"""(?P<blank>\s+|//[^\n]*|/\*.*?\*/)
      | \d*'[bodh][\da-fA-Fx_?]+ | '[01x] | \d[\d_]* | "[^"]*"
      | [$`]?\w+(?:::\w+)?
      | <<<|>>>|[-+|&^<>=!]=|&&|\|\||<<|>>|~\^|\+\+|--|\S""",
    re.DOTALL | re.VERBOSE,
)
LOOSEST_FIRST = [
    "||",
    "&&",
    "|",
    "^ ~^",
    "&",
    "== !=",
    "< <= > >=",
    "<< >> <<< >>>",
    "+ -",
    "* / %",
]
PRECEDENCE = {op: level for level, ops in enumerate(LOOSEST_FIRST) for op in ops.split()}
UNARY = {"!", "~", "-", "&", "|", "^", "~^"}
ASSIGNMENTS = {"<=", "=", "+=", "-=", "|=", "&=", "^="}
CLOSERS = {"(": ")", "[": "]", "{": "}"}
DECLARATIONS = {"logic", "bit", "int", "automatic", "localparam", "struct"}


@dataclass
class Node:
    """Text from `start` to `end`.

    Statements are of the forms assignment, call, if, case and port. Expressions are leaf, select,
    unary, binary, choice and group (a call, cast, concatenation or parenthesis).
    """

    form: str
    start: int
    end: int
    operator: str = ""
    children: list["Node"] = field(default_factory=list)
    scope: str = ""  # the function or task around a statement


class Parser:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text
        self.tokens = [match for match in TOKEN.finditer(text) if not match["blank"]]
        self.at = 0
        self.scope = ""
        self.found: list[Node] = []

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[self.at + ahead][0] if self.at + ahead < len(self.tokens) else ""

    def take(self, expected: str = "") -> str:
        token = self.peek()
        if not token or expected not in ("", token):
            line = self.text.count("\n", 0, self.tokens[self.at - 1].end()) + 1
            raise StrengthError(f"{self.name}:{line}: cannot read '{token}' here")
        self.at += 1
        return token

    def accept(self, *tokens: str) -> bool:
        return self.peek() in tokens and bool(self.take())

    def skip_past(self, last: str) -> None:
        while (token := self.take()) != last:
            if token in CLOSERS:
                self.skip_past(CLOSERS[token])

    def node(self, form: str, first: int, operator: str = "", *children: Node) -> Node:
        """What lies between token `first` and the present one."""
        start, end = self.tokens[first].start(), self.tokens[self.at - 1].end()
        return Node(form, start, end, operator, list(children), self.scope)

    def statements(self) -> list[Node]:
        while self.peek():
            first = self.at
            token = self.take()
            if token == "always_ff":
                self.take("@")
                self.take("(")
                self.skip_past(")")
                self.statement()
            elif token in ("always_comb", "assign"):
                self.statement()
            elif token in ("function", "task"):
                self.routine("end" + token)
            elif token == "." and self.peek().endswith("_i") and self.peek(1) == "(":
                self.take()
                self.heading("port", first)
        return self.found

    def routine(self, last: str) -> None:
        while self.peek() not in ("(", ";"):
            self.scope = self.take()
        self.skip_past(";")
        while not self.accept(last):
            self.statement()
        self.scope = ""

    def heading(self, form: str, first: int) -> None:
        self.take("(")
        value = self.expression()
        self.take(")")
        self.found.append(self.node(form, first, "", value))

    def statement(self) -> None:
        self.accept("unique", "priority")
        first = self.at
        if self.accept("begin"):
            if self.accept(":"):
                self.take()
            while not self.accept("end"):
                self.statement()
        elif self.accept("if"):
            self.heading("if", first)
            self.statement()
            if self.accept("else"):
                self.statement()
        elif self.accept("case", "casez"):
            self.heading("case", first)
            while not self.accept("endcase"):
                self.skip_past(":")
                self.statement()
        elif self.accept("for"):
            self.take("(")
            self.skip_past(")")
            self.statement()
        elif self.peek() in DECLARATIONS or all(self.peek(n)[:1].isalpha() for n in (0, 1)):
            self.skip_past(";")
        elif not self.accept(";"):
            self.assignment_or_call()

    def assignment_or_call(self) -> None:
        first = self.at
        children = [self.primary()]
        operator = self.take() if self.peek() in ASSIGNMENTS else ""
        if operator:
            children.append(self.expression())
        self.take(";")
        self.found.append(
            self.node("assignment" if operator else "call", first, operator, *children)
        )

    def expression(self) -> Node:
        first = self.at
        condition = self.binary(0)
        if not self.accept("?"):
            return condition
        chosen = self.expression()
        self.take(":")
        return self.node("choice", first, "?", condition, chosen, self.expression())

    def binary(self, loosest: int) -> Node:
        first = self.at
        left = self.unary()
        while PRECEDENCE.get(self.peek(), -1) >= loosest:
            operator = self.take()
            left = self.node("binary", first, operator, left, self.binary(PRECEDENCE[operator] + 1))
        return left

    def unary(self) -> Node:
        first = self.at
        if self.peek() not in UNARY:
            return self.primary()
        return self.node("unary", first, self.take(), self.unary())

    def primary(self) -> Node:
        first = self.at
        named = self.peek() not in ("(", "{")
        if named:
            self.take()
            self.accept("'")
        if not named or self.peek() == "(":
            opener = self.take()
            return self.node("group", first, opener, *self.members(CLOSERS[opener]))
        form = "leaf"
        while self.peek() in (".", "["):
            if self.take() == "[":
                self.skip_past("]")
                form = "select"
            else:
                self.take()
                form = "leaf"
        return self.node(form, first)

    def members(self, closer: str) -> list[Node]:
        found: list[Node] = []
        while not self.accept(closer):
            if found:
                self.take(",")
            member = self.expression()
            is_replication_count = self.peek() == "{"
            found.append(self.primary() if is_replication_count else member)
        return found
