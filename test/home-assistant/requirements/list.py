"""Prints the requirements of the integrations that the tests load, given Home Assistant's source folder."""

import json
import sys
from pathlib import Path

# The tests set up the first line. Home Assistant loads the second by itself, or imports it for its frontend.
WANTED = """
    mqtt recorder history frontend template
    backup hardware network marketplace assist_satellite camera stream
""".split()

components = Path(sys.argv[1]) / "components"
requirements = set()
for name in WANTED:
    path = components / name / "manifest.json"
    manifest = json.loads(path.read_text()) if path.exists() else {}
    requirements.update(manifest.get("requirements", []))
    needed = manifest.get("dependencies", []) + manifest.get("after_dependencies", [])
    WANTED.extend(each for each in needed if each not in WANTED)
print("\n".join(sorted(requirements)))
