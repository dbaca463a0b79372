// Runs the no_std program as WebAssembly, with the two C functions that it calls.
const fs = require("fs");

const libc = {
  write: (file, start, length) => fs.writeSync(file, new Uint8Array(program.memory.buffer, start, length)),
  _exit: process.exit,
};
const program = new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(process.argv[2])), { libc }).exports;
process.exit(program.main());
