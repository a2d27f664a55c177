import { CanvasRenderer, Container, Graphics, Text, Ticker } from 'pixi.js'
import 'pixi.js/unsafe-eval'
import { onMounted, onUnmounted, shallowRef, watchEffect, type ShallowRef } from 'vue'
import { overlap, type Box } from './keep-apart.ts'

/** As a share of the font's size. */
const DIGIT_WIDTH = 0.5

// Pixi's housekeeping would ask for a frame sixty times a second, also when nothing moves.
Ticker.system.autoStart = false

/** Percent of the canvas's width and height. */
export interface Spot {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
  remPx: number
}

/** What one drawing is made on. */
export class Sheet {
  readonly pen = new Graphics()
  readonly stage = new Container<Container>({ children: [this.pen] })
  size: Size = { width: 1, height: 1, remPx: 16 }
  private readonly labels: Text[] = []
  private written: Box[] = []

  clear(): void {
    this.pen.clear()
    this.written = []
    for (const label of this.labels) label.visible = false
  }

  px({ x, y }: Spot): Spot {
    return { x: (x * this.size.width) / 100, y: (y * this.size.height) / 100 }
  }

  rem(count: number): number {
    return count * this.size.remPx
  }

  /** Adds a line to the path that the pen strokes next. */
  trace(spots: readonly Spot[]): Graphics {
    return this.pen.poly(
      spots.map((spot) => this.px(spot)),
      false,
    )
  }

  /**
   * Writes above a point in pixels, but never past the top. A label that would be cut by a side, or run into an
   * earlier one, is left out. Labels are used again, since making one is slow.
   */
  label(text: string, spot: Spot, sizeRem: number): void {
    const height = this.rem(sizeRem)
    const [x, y] = [spot.x, Math.max(spot.y, height)]
    const box = { x, y, height, width: height * DIGIT_WIDTH * (text.length + 0.5) }
    const isCut = Math.min(x, this.size.width - x) < box.width / 2
    if (isCut || this.written.some((other) => overlap(box, other))) return
    const label = (this.labels[this.written.length] ??= this.stage.addChild(
      new Text({
        anchor: { x: 0.5, y: 1 },
        style: { fill: '#fffbe6', fontFamily: 'Barlow Semi Condensed', fontWeight: '600' },
      }),
    ))
    this.written.push(box)
    label.style.fontSize = height
    Object.assign(label, { text, x, y, visible: true })
  }
}

/**
 * Draws on a canvas when its size changes, or something that `draw` has read; never otherwise. Returns that size.
 * Uses Pixi's canvas renderer: tower PCs often have no GPU, and WebGL in software is the slower by half.
 */
export function useCanvas(
  canvas: Readonly<ShallowRef<HTMLCanvasElement | null>>,
  draw: (sheet: Sheet) => void,
): Readonly<ShallowRef<Size | undefined>> {
  const renderer = new CanvasRenderer()
  const sheet = new Sheet()
  const size = shallowRef<Size>()

  let watcher: ResizeObserver | undefined

  onMounted(async () => {
    const element = canvas.value
    if (!element) return
    await renderer.init({ canvas: element, backgroundAlpha: 0, antialias: true, skipExtensionImports: true })
    const measure = (): void => {
      const remPx = parseFloat(getComputedStyle(document.documentElement).fontSize)
      const [width, height] = [Math.max(1, element.clientWidth), Math.max(1, element.clientHeight)]
      renderer.resize(width, height, devicePixelRatio)
      size.value = { width, height, remPx }
    }
    if (!element.isConnected) return renderer.destroy()
    watcher = new ResizeObserver(measure)
    watcher.observe(element)
  })
  onUnmounted(() => {
    sheet.stage.destroy({ children: true })
    if (!watcher) return
    watcher.disconnect()
    renderer.destroy()
  })

  watchEffect(() => {
    if (!size.value) return
    sheet.size = size.value
    sheet.clear()
    draw(sheet)
    renderer.render(sheet.stage)
  })
  return size
}
