"""The built-in templates, one YAML file each, in a folder for each topic."""

from functools import cache
from pathlib import Path

from problems._names import suggestion
from problems.errors import TemplateError
from problems.template import Template

__all__ = ["UnknownTemplate", "get", "ids"]


class UnknownTemplate(KeyError):
    def __str__(self) -> str:
        return str(self.args[0])  # KeyError would put it in quotes


@cache
def _files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(Path(__file__).parent.glob("*/*.yaml"))}


def ids() -> list[str]:
    return list(_files())


@cache
def get(template_id: str) -> Template:
    if template_id not in _files():
        hint = suggestion(template_id, _files())
        raise UnknownTemplate(f"There is no problem '{template_id}' in the bank.{hint}")
    try:
        return Template(_files()[template_id].read_text(encoding="utf-8"))
    except TemplateError as error:
        raise TemplateError(f"{template_id}: {error}") from None
