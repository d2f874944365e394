"""Generates Python clients from OpenAPI files, and calls their operations by method and path."""

import importlib
import re
import subprocess
import sys
import typing
from collections.abc import Callable
from pathlib import Path
from typing import Any

PARAMETER = re.compile(r"\{[^}]*\}")


class Clients:
    """A route is written as `GET /conversations/{}`, since each file names operations and parameters in its own way."""

    def __init__(self, files: list[Path], folder: Path, url: str, headers: dict[str, str]) -> None:
        self.operations: dict[str, tuple[Callable[..., Any], Any]] = {}
        self.called: set[str] = set()
        sys.path.insert(0, str(folder))
        for number, file in enumerate(files):
            package = f"client_{number}"
            generate(file, folder / package)
            client = importlib.import_module(package).Client(
                base_url=url, headers=headers, httpx_args={"trust_env": False}
            )
            for source in sorted((folder / package).glob("api/*/[!_]*.py")):
                module = importlib.import_module(f"{package}.api.{source.parent.name}.{source.stem}")
                self.operations[route_of(source.read_text())] = (module.sync_detailed, client)

    def call(self, route: str, *path: str, status: int = 200, **arguments: Any) -> Any:
        """Gives what the client's model read from the reply. It raises if a required field is missing."""
        operation, client = self.operations[route]
        self.called.add(route)
        if "body" in arguments:
            hint = typing.get_type_hints(operation)["body"]
            model = next(model for model in (hint, *typing.get_args(hint)) if hasattr(model, "from_dict"))
            arguments["body"] = model.from_dict(arguments["body"])
        reply = operation(*path, client=client, **arguments)
        assert reply.status_code == status, f"{route}: {reply.status_code} {reply.content!r}"
        return reply.parsed.to_dict() if hasattr(reply.parsed, "to_dict") else reply.parsed


def generate(file: Path, package: Path) -> None:
    """The generator skips what it cannot read with only a warning, so warnings count as failures."""
    settings = package.with_suffix(".json")
    settings.write_text('{"post_hooks": []}')
    options = ["--meta", "none", "--fail-on-warning", "--config", str(settings), "--output-path", str(package)]
    subprocess.run([sys.executable, "-m", "openapi_python_client", "generate", "--path", file, *options], check=True)


def route_of(source: str) -> str:
    found = re.search(r'"method": "(\w+)",\s*"url": "([^"]+)"', source)
    assert found, source
    return f"{found[1].upper()} {PARAMETER.sub('{}', found[2])}"
