"""uvx and pipx put their own Python first on the PATH, where `--python python` would find it."""

import os
import sys
from pathlib import Path


def restore_the_users_path() -> None:
    environment = Path(sys.prefix).resolve()
    if _is_a_tool_runners_own(environment):
        os.environ["PATH"] = os.pathsep.join(
            folder for folder in os.get_exec_path() if Path(folder).resolve().parent != environment
        )


def _is_a_tool_runners_own(environment: Path) -> bool:
    """Whether the virtual environment was made to hold the kit, and nothing of the user's."""
    active = os.environ.get("VIRTUAL_ENV")
    if active and Path(active).resolve() == environment:
        return False
    receipts = (environment / "pipx_metadata.json", environment / "uv-receipt.toml")
    # uvx keeps no receipt. Its environments lie two folders down in uv's cache.
    cache = environment.parent.parent
    in_uvs_cache = (cache / "CACHEDIR.TAG").exists() and any(cache.glob("environments-v*"))
    return in_uvs_cache or any(receipt.exists() for receipt in receipts)
