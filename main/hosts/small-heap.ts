import { setFlagsFromString } from 'node:v8'

// A tower makes many short-lived objects, and left to itself the heap would grow by 60 MB to hold them. Loading the
// program is enough to make it grow, so this is imported first. The commands that run flat out are quicker without it.
if (process.versions.electron !== undefined || process.argv.includes('serve'))
  setFlagsFromString('--semi-space-growth-factor=1')
