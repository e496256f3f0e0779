#!/usr/bin/env node
// Runs a script on Pyodide as `python SCRIPT` would, which is all that the kit asks of a runtime.
import { openSync, readSync, writeSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { loadPyodide } from "pyodide";

if (process.argv.length !== 3) {
  console.error("usage: python.mjs SCRIPT");
  process.exit(2);
}
const script = resolve(process.argv[2]);
const pyodide = await loadPyodide();

// After a crash, WebAssembly's frames say nothing, and would bury the cause and Python's own stack.
Error.stackTraceLimit = 0;

// The agent's other files lie beside the script, outside Pyodide's own file system.
pyodide.mountNodeFS("/script", dirname(script));

// Node makes its own streams non-blocking, and Pyodide would then poll ten times a second.
const input = openSync("/dev/stdin", "r");
pyodide.setStdin({ read: (buffer) => readSync(input, buffer) });
pyodide.setStdout({ write: (buffer) => writeSync(1, buffer) });
pyodide.setStderr({ write: (buffer) => writeSync(2, buffer) });

try {
  pyodide.pyimport("runpy").run_path(`/script/${basename(script)}`, undefined, "__main__");
} catch (problem) {
  console.error(String(problem));
  process.exit(1);
}
