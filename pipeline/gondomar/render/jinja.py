"""Jinja, with the work that 20,000 pages would repeat done once or done faster."""

import re
from collections.abc import Iterator, MutableMapping
from typing import Any

import jinja2
import markupsafe
from jinja2.compiler import CodeGenerator, Frame
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream

_special = re.compile("[&<>'\"]").search


def escape(value: object) -> str:
    """What `markupsafe.escape` gives, without making a `Markup` of each harmless string."""
    if type(value) is str:
        return markupsafe.escape(value) if _special(value) else value
    if type(value) is markupsafe.Markup:
        return value
    return str(value) if type(value) is int else markupsafe.escape(value)


class _Generator(CodeGenerator):
    def visit_Template(self, node: jinja2.nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        # A compiled template calls `escape` only on what it is about to write.
        self.writeline(f"from {__name__} import escape")


class _ConstantMessages(Extension):
    """Translates `_('Binding')` when a template is compiled."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        say: Any = self.environment.globals["_"]
        held: list[Token] = []
        for token in stream:
            held.append(token)
            if token.type == "rparen" and len(held) > 3:
                name, opening, message = held[-4:-1]
                if name.test("name:_") and opening.test("lparen") and message.test("string"):
                    held[-4:] = [Token(name.lineno, "string", say(message.value))]
        return iter(held)


class Environment(jinja2.Environment):
    """Set every global, `_` among them, before loading a template."""

    code_generator_class = _Generator

    def __init__(self, loader: jinja2.BaseLoader) -> None:
        super().__init__(
            loader=loader,
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            extensions=[_ConstantMessages],
        )

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        # Each page copies these, and Jinja's own ChainMap is slow to copy.
        return {**self.globals, **(d or {})}
