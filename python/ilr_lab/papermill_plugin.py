"""Teaches papermill to inject parameters for this kernel. Only papermill imports it."""

import json
import math
import re
from collections.abc import Iterator, Mapping

from papermill.engines import NBClientEngine
from papermill.models import Parameter
from papermill.translators import papermill_translators

ENGINE = NBClientEngine
"""What the entry point must name."""

NOT_FOR_ONE_LINE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff]")
TOKEN = re.compile(
    r'""".*?"""|"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])*\'|//[^\n]*|/\*.*?\*/|^[ \t]*%[^\n]*|.', re.S | re.M
)
DECLARATION = re.compile(r"(?:(?:final|static)\s+)*([\w.]+(?:\s*<[^=]*>)?(?:\s*\[\])*)\s+([\w$]+\s*(?:[=,].*)?)", re.S)


def as_json(value: object) -> str:
    """On one line. What JSON lacks, such as YAML's dates, becomes text."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{as_json(str(key))}: {as_json(item)}" for key, item in value.items()) + "}"
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(as_json, value)) + "]"
    if isinstance(value, float) and not math.isfinite(value):
        return '"nan"' if math.isnan(value) else "1e999" if value > 0 else "-1e999"
    text = json.dumps(value, ensure_ascii=False, default=str)
    return NOT_FOR_ONE_LINE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def statements(source: str) -> Iterator[tuple[str, str]]:
    """Each with the comment that ends its line. A comma outside all brackets comes as a null character."""
    text, depth = "", 0
    for found in TOKEN.finditer(source + ";"):
        token = found[0]
        depth += (token in ("(", "[", "{")) - (token in (")", "]", "}"))
        if depth == 0 and (token == ";" or (token == "}" and "=" not in text.split("{")[0])):
            comment = re.match(r"[^\n\"]*?//(.*)", source[found.end() :])
            yield text.strip(), comment[1].strip() if comment else ""
            text = ""
        elif token == "," and depth == 0 and text.count("<") <= text.count(">"):
            text += "\0"
        elif len(token) == 1 or not token.lstrip().startswith(("/", "%")):
            text += token


class IlrTranslator:
    """Leaves the Java to the kernel's %parameter, since only the kernel knows the types of the variables."""

    @classmethod
    def codify(cls, parameters: Mapping[str, object], comment: str = "Parameters") -> str:
        lines = [f"// {comment}"]
        for name, value in parameters.items():
            # The kernel refuses a name in quotes, which thus cannot become code.
            safe_name = name if re.fullmatch(r"[\w$]+", str(name)) else as_json(name)
            lines.append(f"%parameter {safe_name} = {as_json(value)}")
        return "\n".join(lines) + "\n"

    @classmethod
    def inspect(cls, parameters_cell: Mapping[str, str]) -> list[Parameter]:
        """For --help-notebook, and for papermill's warning of a name that the notebook lacks."""
        parameters = []
        for statement, comment in statements(parameters_cell["source"]):
            declaration = DECLARATION.fullmatch(statement.replace("\0", ","))
            if declaration and declaration[1] != "import":
                for variable in statement[declaration.start(2) :].split("\0"):
                    name, _, default = variable.partition("=")
                    parameters.append(Parameter(name.strip(), declaration[1], default.strip(), comment))
        return parameters


# By the kernel's name: other Java kernels have no %parameter.
papermill_translators.register("ilr", IlrTranslator)
