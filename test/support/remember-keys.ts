import crypto from 'node:crypto'
import { syncBuiltinESMExports } from 'node:module'

// Deriving a key from a PIN takes a third of a second on purpose. The same PIN, salt and cost always give the same key,
// so a test that signs someone on again need not wait for it again.

if (!crypto.scrypt.remembers) {
  const [derive, keys] = [crypto.scrypt, new Map()]
  crypto.scrypt = (pin, salt, length, cost, done) => {
    const asked = JSON.stringify([pin, salt, length, cost])
    if (keys.has(asked)) return void setImmediate(done, null, keys.get(asked))
    derive(pin, salt, length, cost, (error, key) => {
      if (!error) keys.set(asked, key)
      done(error, key)
    })
  }
  crypto.scrypt.remembers = true
  syncBuiltinESMExports()
}
