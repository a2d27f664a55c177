// Playwright reaches the main process through this function, which the Node of an older Electron lacks.
process.getBuiltinModule ??= module.require.bind(module)
