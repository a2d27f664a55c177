/** The desk as a person finds it: by the roles and names of its controls. */
export class Desk {
  constructor(page) {
    this.page = page
    this.hint = page.getByRole('status', { name: 'Next' })
    this.message = page.getByRole('alert', { name: 'Latest message' })
    this.signal = page.getByRole('status', { name: 'Hump signal' })
    this.counter = page.getByRole('status', { name: 'Override counter' })
    this.magazines = page.getByRole('list', { name: 'Magazines' }).locator('li > span')
    this.whereabouts = page.getByRole('group', { name: 'Cuts' }).locator('tbody td:last-child')
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true })
  }

  async press(...names) {
    for (const name of names) await this.button(name).click()
  }

  choose(name) {
    return this.page.getByRole('radio', { name, exact: true }).click()
  }

  async openBill(file) {
    await this.pick('Open bill…', file)
    await this.whereabouts.first().waitFor()
  }

  async pick(button, file) {
    const chooser = this.page.waitForEvent('filechooser')
    await this.press(button)
    await (await chooser).setFiles(file)
  }

  async switchOn() {
    for (const name of ['Track group A', 'Track group B', 'Track group C', 'Automatic shunting']) {
      await this.page.getByRole('switch', { name }).click()
    }
  }

  async inMenu(name, work) {
    await this.page.getByRole('button', { name: new RegExp(`^${name}`) }).click()
    const menu = this.page.getByRole('dialog')
    await work(menu)
    await menu.getByRole('button', { name: 'Close', exact: true }).click()
  }

  stickCircuit(circuit) {
    return this.inMenu('Faults', async (menu) => {
      await menu.getByRole('combobox', { name: 'Stuck circuit' }).selectOption(circuit)
      await menu.getByRole('button', { name: 'Cause: Stuck circuit' }).click()
    })
  }
}
