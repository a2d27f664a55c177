import type { Command } from 'commander'

/** Commander would take the last value of a flag that is given twice, and say nothing of the first. */
export function refuseRepeatedFlags(command: Command): Command {
  for (const option of command.options.filter(({ required, variadic }) => required && !variadic)) {
    let first: string | undefined
    command.on(`option:${option.name()}`, (value: string) => {
      first ??= value
      if (value !== first)
        command.error(`${option.long} is given twice, as "${first}" and as "${value}". Give it once.`)
    })
  }
  command.commands.forEach(refuseRepeatedFlags)
  return command
}
