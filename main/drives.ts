import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

/** As Linux names them. */
const NETWORK_FILE_SYSTEMS =
  /^(nfs4?|cifs|smb(3|fs)|afs|ceph|glusterfs|davfs|fuse\.(sshfs|rclone|glusterfs|gvfsd-fuse|s3fs))$/
/** `\\server\share`, but not `\\?\C:\`. Windows resolves a mapped drive letter to its share. */
const WINDOWS_SHARE = /^\\\\(?![?.]\\(?!UNC\\))/i

/** One path for every way to name a folder, before and after it has been made. */
export function placeOf(folder: string): string {
  const path = resolve(folder)
  if (existsSync(path)) return realPathOf(path)
  return dirname(path) === path ? path : join(placeOf(dirname(path)), basename(path))
}

/** Some of Windows' RAM disks and virtual drives cannot tell their real paths. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

/** SQLite's write-ahead log needs shared memory and locks, which a network drive does not give. */
export function isOnNetworkDrive(folder: string): boolean {
  const place = placeOf(folder)
  if (process.platform === 'win32') return [resolve(folder), place].some((path) => WINDOWS_SHARE.test(path))
  const mounts = '/proc/self/mounts'
  return existsSync(mounts) && isOnNetworkMount(place, readFileSync(mounts, 'utf8'))
}

/** `mounts` is the kernel's table, in which the later of two mounts on one folder covers the earlier. */
export function isOnNetworkMount(place: string, mounts: string): boolean {
  let deepest = { length: 0, type: '' }
  for (const line of mounts.split('\n')) {
    const [, escaped = '', type = ''] = line.split(' ')
    const folder = escaped.replace(/\\([0-7]{3})/g, (_, octal: string) =>
      String.fromCharCode(parseInt(octal, 8)),
    )
    const holdsPlace = `${place}/`.startsWith(folder.replace(/\/?$/, '/'))
    if (holdsPlace && folder.length >= deepest.length) deepest = { length: folder.length, type }
  }
  return NETWORK_FILE_SYSTEMS.test(deepest.type)
}
