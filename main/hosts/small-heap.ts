import { setFlagsFromString } from 'node:v8'

// A tower makes many short-lived objects. Left to itself, the young heap would grow by 60 MB to hold them, and the old
// by 30. Loading the program is enough for that, so this is imported first.
// A check of the log makes as many. Other commands that run flat out are quicker without it.
if (
  process.versions.electron !== undefined ||
  ['serve', 'class', 'verify'].some((name) => process.argv.includes(name))
)
  setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=30')
