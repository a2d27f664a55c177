import { expect, test } from 'vitest'
import { isOnNetworkMount } from '../../main/drives.ts'

const MOUNTS = [
  '/dev/sda1 / ext4 rw 0 0',
  'server:/home /home nfs4 rw 0 0',
  '/dev/sdb1 /home/tower/local ext4 rw 0 0',
  'systemd-1 /mnt/tower\\040share autofs rw 0 0',
  '//server/tower /mnt/tower\\040share cifs rw 0 0',
  '/dev/sdc1 /media/stick fuseblk rw 0 0',
].join('\n')

test.each([
  ['/var/lib/rangertorn', false],
  ['/home', true],
  ['/home/tower/.local/share/rangertorn', true],
  ['/home/tower/local/data', false],
  ['/homely', false],
  ['/mnt/tower share/data', true],
  ['/media/stick', false],
])('%s is on a network drive: %s', (place, isOn) => expect(isOnNetworkMount(place, MOUNTS)).toBe(isOn))
