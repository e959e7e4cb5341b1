"""Has pip read the built-in models ahead, and compile the enumeration kernel.

Without a C compiler the install goes on, and litmusgen is slower.
"""

import os
import sys
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Hook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        sys.path.insert(0, self.root)  # these modules need only the standard library
        from litmusgen import prebuilt
        from litmusgen.engines.axiomatic.kernel import building
        from litmusgen.oracles.model_table import prebuild

        prebuild()
        built, library = [prebuilt.FOLDER], os.path.join(building.FOLDER, building.library_name())
        if problem := building.build(library):
            self.app.display_warning(f"litmusgen will be slower, since its kernel was not compiled: {problem}")
        elif version != "editable":
            built.append(library)
            build_data["pure_python"], build_data["infer_tag"] = False, True
        root = os.path.realpath(self.root)
        build_data["artifacts"] += (f"/{os.path.relpath(os.path.realpath(each), root)}" for each in built)
