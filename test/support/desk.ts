/** The desk as a person finds it: by the roles and names of its controls. */
export class Desk {
  constructor(page) {
    this.page = page
    this.hint = page.getByRole('status', { name: 'Next' })
    this.entry = page.getByRole('status', { name: 'Typed at the desk' })
    this.message = page.getByRole('alert', { name: 'Latest message' })
    this.signal = page.getByRole('status', { name: 'Hump signal' })
    this.call = page.getByRole('region', { name: 'Call', exact: true })
    this.counter = page.getByRole('status', { name: 'Override counter' })
    this.magazines = page.getByRole('list', { name: 'Magazines' }).locator('li > span')
    this.whereabouts = page.getByRole('group', { name: 'Cuts' }).locator('tbody td:last-child')
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true })
  }

  hintSaying(text) {
    return this.hint.filter({ hasText: text })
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
    const automatic = this.page.getByRole('switch', { name: 'Automatic shunting' })
    await automatic.waitFor()
    for (const group of await this.page.getByRole('switch', { name: /^Track group/ }).all())
      await group.click()
    await automatic.click()
  }

  async inMenu(name, work) {
    await this.page.getByRole('button', { name: new RegExp(`^${name}`) }).click()
    const menu = this.page.getByRole('dialog')
    await work(menu)
    await menu.getByRole('button', { name: 'Close', exact: true }).click()
  }

  async signOff() {
    await this.page.getByRole('button', { name: /^Shift \d+ ·/ }).click()
    await this.press('Sign off')
    await this.button('Sign on').waitFor()
  }

  async signOn(yard) {
    if (yard) await this.page.getByRole('combobox', { name: 'Yard' }).selectOption(yard)
    await this.page.getByLabel('Name', { exact: true }).fill('Karin Ek')
    await this.press('Sign on')
    await this.hint.waitFor()
  }

  async changeYard(yard) {
    await this.signOff()
    await this.signOn(yard)
  }

  async asInstructor(work) {
    const window = await this.page.context().newPage()
    await window.goto(`${this.page.url()}?instructor`)
    await work(window)
    await window.close()
  }

  stickCircuit(circuit) {
    return this.asInstructor(async (window) => {
      await window.getByRole('combobox', { name: 'Stuck circuit' }).selectOption(circuit)
      await window.getByRole('button', { name: 'Cause: Stuck circuit' }).click()
      await window.getByRole('button', { name: `Repair: Stuck circuit ${circuit}` }).waitFor()
    })
  }

  /** Has the skate men look at a point, and answers when they ring back. */
  async inspect(point) {
    await this.press('Skate men', `See whether point ${point} is clear.`)
    await this.page.locator('button[aria-label="Skate men"][aria-description=Ringing]').click()
    await this.call.getByText(`point ${point}`).last().waitFor()
  }
}
