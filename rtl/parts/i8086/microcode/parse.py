"""Reads program.txt and opcodes.txt into plain records. README.md describes the notation."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

FLAG_BITS = {"CF": 0x001, "TF": 0x100, "IF": 0x200, "DF": 0x400, "OF": 0x800}
INFIX_OPS = {"+": "add", "&": "and", "|": "or", "^": "xor"}
PLAIN_OPS = {"join", "widen", "exchange"}
OP_LISTS = {
    "alu": ["add", "or", "adc", "sbb", "and", "sub", "xor", "cmp"],
    "shift": ["rol", "ror", "rcl", "rcr", "shl", "shr", "ones", "sar"],
}
MAX_CLOCKS = 8
MAX_STEPS = 512


class SourceError(Exception):
    """A fault in a source file."""


@dataclass
class Step:
    """One microinstruction."""

    text: str
    label: str = ""
    idle: int = 0
    dest: str = "zero"
    op: str = "move"
    mode: str = "plain"
    left: str = "zero"
    right: str = "zero"
    constant: int = 0
    action: str = "none"
    space: str = "data"
    flow: str = "next"
    condition: str = "always"
    invert: bool = False
    target: str = ""


@dataclass
class Form:
    """What the decoder knows about an instruction."""

    entry: str
    op: str = "move"
    modrm: bool = False
    loads: bool = False
    late: bool = False
    word: bool = True
    long_immediate: bool = True
    prefix: str = "none"
    shadow: str = "none"


def source_lines(path: Path) -> Iterator[tuple[str, str]]:
    """Yields the place and text of each line that is more than a comment."""
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if text := line.partition("#")[0].strip():
            yield f"{path}:{number}", text


def operand(step: Step, text: str) -> str:
    """Returns an operand's name, and stores it in the step if it is a constant."""
    if text.islower() and text.isidentifier():
        return text
    value = sum(FLAG_BITS.get(term) or int(term, 0) for term in text.lstrip("~").split("+"))
    step.constant = ~value if text.startswith("~") else value
    return "constant"


def parse_expression(step: Step, text: str) -> None:
    if match := re.fullmatch(r"(\w+)\((\w+)(?:, (\S+))?\)", text):
        step.op = "form" if match[1] == "op" else match[1]
        step.mode = "plain" if step.op in PLAIN_OPS else "status"
        step.left, step.right = match[2], operand(step, match[3] or "zero")
    elif match := re.fullmatch(r"(\w+) - (\d+)", text):
        step.op, step.left, step.right = "add", match[1], operand(step, "-" + match[2])
    elif match := re.fullmatch(r"(\w+) ([+&|^]) (\S+)", text):
        step.op, step.left, step.right = INFIX_OPS[match[2]], match[1], operand(step, match[3])
    else:
        step.right = operand(step, text)


def parse_flow(step: Step, text: str) -> bool:
    pattern = r"(goto|call|return|end|repeat|only)(?: (\S+))??(?: (if|unless) (\w+))?( else end)?"
    match = re.fullmatch(pattern, text)
    if not match:
        return False
    if step.flow != "next":
        raise ValueError("a step has room for one condition or jump")
    step.flow = "goto_or_end" if match[5] else match[1]
    step.target = match[2] or ""
    step.invert = match[3] == "unless"
    step.condition = match[4] or "always"
    return True


def parse_part(step: Step, text: str) -> None:
    if text == "nothing" or parse_flow(step, text):
        return
    if text in ("flags", "cf"):
        step.mode = text
    elif text in ("suspend", "sleep", "flip"):
        step.action = text
    elif match := re.fullmatch(r"(read|write|acknowledge|halt) (\w+):(\w+)", text):
        if step.left not in ("zero", match[3]):
            raise ValueError("the address must be the step's left operand")
        step.action, step.space, step.left = match[1], match[2], match[3]
    elif match := re.fullmatch(r"(\w+) = (.+)", text):
        step.dest = match[1]
        parse_expression(step, match[2])
    elif text.endswith(")"):
        parse_expression(step, text)
    else:
        raise ValueError(f"cannot understand '{text}'")


def parse_step(text: str) -> Step:
    step = Step(" ".join(text.split()))
    if match := re.match(r"([.\w]+):\s+", text):
        step.label, text = match[1], text[match.end() :]
    if match := re.match(r"(\d+) ", text):
        step.idle, text = int(match[1]) - 1, text[match.end() :]
    if not 0 <= step.idle < MAX_CLOCKS:
        raise ValueError(f"a step takes 1 to {MAX_CLOCKS} clocks")
    for part in text.split(";"):
        parse_part(step, part.strip())
    if step.dest == "flags" and step.op not in ("move", "and", "or", "xor"):
        raise ValueError("only a move or a bitwise operation can write the flags")
    uses_queue = step.dest == "ip" or "queue" in (step.left, step.right)
    if uses_queue and step.flow in ("end", "repeat", "goto_or_end"):
        raise ValueError("a last step must leave the queue to the next opcode")
    return step


def read_program(path: Path) -> list[Step]:
    """Labels that start with a dot come back prefixed with the routine that they belong to."""
    steps: list[Step] = []
    routine = ""
    for place, text in source_lines(path):
        try:
            step = parse_step(text)
        except ValueError as error:
            raise SourceError(f"{place}: {error}") from error
        if step.label and not step.label.startswith("."):
            routine = step.label
        step.label = step.label.replace(".", routine + ".")
        step.target = step.target.replace(".", routine + ".")
        steps.append(step)
    if len(steps) > MAX_STEPS:
        raise SourceError(f"{path}: {len(steps)} steps, but there is room for {MAX_STEPS}")
    return steps


def match_pattern(pattern: str, bits: str) -> dict[str, int] | None:
    """Returns the value of each letter of the pattern, or None if the bits do not fit it."""
    letters: dict[str, int] = {}
    for wanted, bit in zip(pattern, bits, strict=False):
        if wanted.isalpha():
            letters[wanted] = letters.get(wanted, 0) * 2 + int(bit)
        elif wanted != bit:
            return None
    return letters


def make_form(words: list[str], letters: dict[str, int]) -> Form:
    entry, *options = words
    settings = dict(option.split("=") for option in options if "=" in option)
    op = settings.get("op", "move")
    word = bool(letters.get("w", "byte" not in options))
    return Form(
        entry=entry,
        op=OP_LISTS[op][letters["o"]] if op in OP_LISTS else op,
        modrm="modrm" in options or "loads" in options,
        loads="loads" in options,
        late="late" in options,
        word=word,
        long_immediate=word and "short" not in options,
        prefix=settings.get("prefix", "none"),
        shadow=settings.get("shadow", "none"),
    )


def read_opcodes(path: Path) -> list[list[Form]]:
    """Returns one form for each opcode, or eight where the reg field selects among them."""
    rules = [text.split() for _, text in source_lines(path)]

    def lookup(bits: str) -> Form:
        for pattern, *words in rules:
            if (letters := match_pattern(pattern, bits)) is not None:
                return make_form(words, letters)
        raise SourceError(f"{path}: no pattern matches {bits}")

    table = [[lookup(f"{opcode:08b}/{reg:03b}") for reg in range(8)] for opcode in range(256)]
    return [forms[:1] if forms.count(forms[0]) == len(forms) else forms for forms in table]
