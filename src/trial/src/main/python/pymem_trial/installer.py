"""Makes a package importable from its text, so that the interpreter needs no file of the kit's."""

from __future__ import annotations

import importlib.util
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Importer:
    def __init__(self, package: str, sources: dict[str, str]) -> None:
        self.package, self.sources = package, sources

    def find_spec(self, name: str, path: object = None, target: object = None) -> Any:
        if name.partition(".")[0] != self.package:
            return None
        loader: Any = self
        return importlib.util.spec_from_loader(name, loader, is_package=name == self.package)

    def create_module(self, spec: object) -> None:
        return None

    def exec_module(self, module: Any) -> None:
        source = self.sources[(module.__name__.partition(".")[2] or "__init__") + ".py"]
        exec(compile(source, f"<{module.__name__}>", "exec"), vars(module))


def install(package: str, sources: dict[str, str]) -> None:
    importer: Any = Importer(package, sources)
    sys.meta_path.insert(0, importer)
    __import__(package)


def sources() -> dict[str, str]:
    """The text of each file of this package, by its name."""
    importer: Any = __spec__.loader
    return dict(importer.sources)
