"""Lists the faults that a file of RTL could have, and plants some behind a run-time selector."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from systemverilog import Node, Parser

SELECTOR = "mutant::selected"
SELECTOR_PACKAGE = """package mutant;
  int selected = $c32("std::atoi(std::getenv(\\"MUTANT\\"))");
endpackage
"""

WRONG_OPERATOR = {
    "&&": "||", "||": "&&", "&": "|", "|": "&", "^": "|", "~^": "^", "+": "-", "-": "+",
    "==": "!=", "!=": "==", "<": "<=", "<=": "<", ">": ">=", ">=": ">", "<<": ">>", ">>": "<<",
}  # fmt: skip
SIZED_NUMBER = re.compile(r"(\d+)'([bodh])([\da-fA-F_]+)")
NAMED_CONSTANT = re.compile(r"(\w+::)?[A-Z]\w*")
CONSTANT = re.compile(rf"{SIZED_NUMBER.pattern}|{NAMED_CONSTANT.pattern}|'[01]|\d+")
DONT_CARE = re.compile(r"\d*'[bodh]?x")
BASES = {"b": 2, "o": 8, "d": 10, "h": 16}
WIDEST = 64


@dataclass(frozen=True)
class Edit:
    """Puts `code` in place of a node; or, if that is empty, drops a statement."""

    kind: str
    node: Node
    code: str
    shown: str = ""  # in place of `code`, where that is hard to read


@dataclass(frozen=True)
class Fault:
    file: Path
    line: int
    name: str  # holds no line number, so it lasts as long as its statement does
    edit: Edit


def scatter(text: str) -> int:
    """A number that looks random, and depends on nothing but the text."""
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:8], "big")


def tidy(code: str) -> str:
    return " ".join(re.sub(r"\w+::|//.*", "", code).split())


class Source:
    def __init__(self, file: Path) -> None:
        self.file = file
        self.text = file.read_text()

    def code(self, node: Node) -> str:
        return self.text[node.start : node.end]

    def faults(self) -> Iterator[Fault]:
        seen: Counter[str] = Counter()
        for statement in Parser(str(self.file), self.text).statements():
            for edit in self.statement_edits(statement):
                name = self.name(statement, edit)
                seen[name] += 1
                suffix = f" #{seen[name]}" if seen[name] > 1 else ""
                line = self.text.count("\n", 0, edit.node.start) + 1
                yield Fault(self.file, line, name + suffix, edit)

    def name(self, statement: Node, edit: Edit) -> str:
        before = self.text[statement.start : edit.node.start]
        after = self.text[edit.node.end : statement.end]
        change = f"[[{self.code(edit.node)} => {edit.shown or edit.code}]]"
        place = ".".join(filter(None, (self.file.stem, statement.scope)))
        return f"{place}: {tidy(before + change + after)}"

    def statement_edits(self, statement: Node) -> Iterator[Edit]:
        value = statement.children[-1]
        if DONT_CARE.fullmatch(self.code(value)):
            return
        # Dropping a blocking assignment would make a latch, which lint finds.
        if statement.form == "call" or statement.operator == "<=":
            yield Edit("statement dropped", statement, "", "dropped")
        if statement.form == "if":
            yield from self.condition_edits(value)
        if statement.form == "assignment":
            yield from self.bit_edits(self.code(statement.children[0]), value)
        if statement.form != "assignment" or not self.is_constant(value):
            yield from self.expression_edits(value)

    def is_constant(self, node: Node) -> bool:
        return bool(CONSTANT.fullmatch(self.code(node)))

    def condition_edits(self, condition: Node) -> Iterator[Edit]:
        yield Edit("condition stuck", condition, "1'b0", "false")
        yield Edit("condition stuck", condition, "1'b1", "true")

    def bit_edits(self, target: str, value: Node) -> Iterator[Edit]:
        """Only Verilator knows the target's width, so the bit's number is taken modulo that."""
        code = self.code(value)
        bit = scatter(tidy(target + code)) % WIDEST
        mask = f"(($bits({target}))'(1'b1) << {bit} % $bits({target}))"
        if self.is_constant(value):
            yield Edit("wrong constant", value, f"({code}) ^ {mask}", f"bit {bit} inverted")
        elif not (value.operator == "{" and any(map(self.is_constant, value.children))):
            yield Edit("bit stuck", value, f"({code}) & ~{mask}", f"bit {bit} low")
            yield Edit("bit stuck", value, f"({code}) | {mask}", f"bit {bit} high")

    def expression_edits(self, node: Node) -> Iterator[Edit]:
        operands = [self.code(child) for child in node.children]
        if node.form == "binary" and node.operator in WRONG_OPERATOR:
            wrong = WRONG_OPERATOR[node.operator]
            yield Edit("wrong operator", node, f"({operands[0]}) {wrong} ({operands[1]})", wrong)
            if node.operator in ("&&", "||"):
                yield from self.term_edits(node)
        elif node.form == "unary" and node.operator in ("!", "~", "-"):
            yield Edit("inversion lost", node, operands[0])
        elif node.form == "choice":
            yield from self.condition_edits(node.children[0])
        elif node.form == "select" and (wrong := wrong_select(self.code(node))):
            yield Edit("wrong bit", node, wrong)
        elif node.form == "leaf" and self.is_constant(node):
            yield Edit("wrong constant", node, wrong_constant(self.code(node)))
        for child in node.children:
            yield from self.expression_edits(child)

    def term_edits(self, node: Node) -> Iterator[Edit]:
        neutral = "1'b1" if node.operator == "&&" else "1'b0"
        for term in node.children:
            if term.operator != node.operator:
                yield Edit("term lost", term, neutral, "lost")

    def planted(self, edits: dict[int, Edit]) -> str:
        """The file with each edit in force while the selector has its number."""
        insertions = []
        for number, edit in edits.items():
            start, end = edit.node.start, edit.node.end
            if edit.code:
                opening, closing = f"({SELECTOR} == {number} ? ({edit.code}) : (", "))"
            else:
                opening, closing = f"begin if ({SELECTOR} != {number}) ", " end"
            # At one place, what closes comes before what opens, and the outer edit opens first.
            insertions += [((start, 1, -end), opening), ((end, 0, -start), closing)]
        text = self.text
        for (place, _, _), insertion in sorted(insertions, reverse=True):
            text = text[:place] + insertion + text[place:]
        return text


def wrong_select(code: str) -> str:
    """The neighbouring bit or bits, or nothing if the select is not a plain one."""
    name, _, index = code.removesuffix("]").rpartition("[")
    if NAMED_CONSTANT.fullmatch(index):
        return f"{name}[{index} ^ 1]"
    if not re.fullmatch(r"\d+(:[1-9]\d*)?", index):
        return ""
    return f"{name}[{':'.join(str(abs(int(bit) - 1)) for bit in index.split(':'))}]"


def wrong_constant(code: str) -> str:
    if number := SIZED_NUMBER.fullmatch(code):
        width, value = int(number[1]), int(number[3], BASES[number[2]])
        return f"{width}'h{value ^ 1 << scatter(code) % width:X}"
    return f"{code} ^ 1'b1"
