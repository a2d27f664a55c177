import { app, screen } from 'electron'

/** What the diagnostics tell of the desktop app. */
export async function describeDesktop(): Promise<object> {
  const primary = screen.getPrimaryDisplay().id
  return {
    kind: 'desktop',
    isPackaged: app.isPackaged,
    uptimeS: Math.round(process.uptime()),
    displays: screen.getAllDisplays().map(({ id, bounds, scaleFactor, rotation, displayFrequency }) => ({
      isPrimary: id === primary,
      ...bounds,
      scaleFactor,
      rotation,
      displayFrequency,
    })),
    gpu: {
      features: app.getGPUFeatureStatus(),
      // Electron rejects this call where there is no GPU at all.
      devices: await app.getGPUInfo('basic').catch(() => null),
    },
    processes: app.getAppMetrics().map(({ type, memory }) => ({ type, memoryKb: memory.workingSetSize })),
  }
}
