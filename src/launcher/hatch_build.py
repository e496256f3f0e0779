"""Puts the jar into the wheel, and builds it first if need be."""

import os
import subprocess
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: "dict[str, Any]") -> None:
        # ./tck builds the jar when it is missing or stale, and says what to install if it cannot.
        if subprocess.run(["bash", os.path.join(self.root, "tck"), "--version"]).returncode != 0:
            raise SystemExit("The wheel needs the kit's jar, which takes a JDK and Maven to build.")
        # An editable install runs ./tck, and so needs no copies.
        if version != "editable":
            for file in ("src/cli/target/pymem-tck.jar", "src/launcher/jvm.options"):
                copy = f"pymem_tck/{os.path.basename(file)}"
                build_data["force_include"][os.path.join(self.root, file)] = copy
