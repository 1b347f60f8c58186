"""Run by check-exports.mjs inside FreeCAD: prints what FreeCAD makes of the file in STEP_FILE."""
import json
import os

import Part

shape = Part.read(os.environ["STEP_FILE"])
closed = all(shell.isClosed() for shell in shape.Shells)
print("\nRESULT", json.dumps({"valid": shape.isValid() and closed, "solids": len(shape.Solids), "volume": shape.Volume}), flush=True)
