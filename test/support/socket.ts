import { once } from 'node:events'
import { WebSocket } from 'ws'

/** A display of a served tower, as a program would write one. Once the tower is gone, every answer is null. */
export async function connectTo(address, query = '') {
  const socket = new WebSocket(`${address.replace('http', 'ws')}tower${query}`, {
    origin: new URL(address).origin,
  })
  const [answers, replies] = [[], new Map()]
  const display = {
    shown: {},
    onUpdate: () => undefined,
    closed: new Promise((resolve) => socket.on('close', resolve)),
    close: () => (socket.close(), display.closed),
    command: (command) => sent(command, (resolve) => answers.push(resolve)),
    ask: (ask) => sent({ id: replies.size, ask }, (resolve) => replies.set(replies.size, resolve)),
    /** Sends a frame as it is, and waits for the next answer, or for the reply with that id. */
    sendText: (text, id) =>
      sentText(text, (resolve) => (id === undefined ? answers.push(resolve) : replies.set(id, resolve))),
    async until(isSo) {
      while (!isSo(display.shown)) await once(socket, 'message')
    },
  }
  function sent(frame, expect) {
    return sentText(JSON.stringify(frame), expect)
  }
  function sentText(text, expect) {
    socket.send(text, () => undefined)
    return Promise.race([new Promise(expect), display.closed.then(() => null)])
  }
  socket
    .on('error', () => undefined)
    .on('message', (data) => {
      const { update, answer, id, reply } = JSON.parse(data)
      if (update) display.onUpdate(Object.assign(display.shown, update))
      else if (answer) answers.shift()(answer)
      else replies.get(id)(reply)
    })
  await once(socket, 'message')
  return display
}
