export type Sound = 'bell' | 'alarm' | 'siren' | 'point' | 'retarder'

interface Tone {
  wave: OscillatorType
  /** Evenly spread over its length. */
  pitchesHz: number[]
  afterS?: number
  forS: number
  loudness: number
  /** The tone dies away like something struck, and is not held. */
  isStruck?: boolean
}

const STROKES_S = Array.from({ length: 16 }, (_, stroke) => stroke / 20)

const TONES: Record<Sound, Tone[]> = {
  // A clapper between two gongs.
  bell: STROKES_S.map((afterS, stroke) => ({
    wave: 'triangle',
    pitchesHz: [stroke % 2 ? 1480 : 1175],
    afterS,
    forS: 0.35,
    loudness: 0.07,
    isStruck: true,
  })),
  alarm: [0, 0.3].map((afterS) => ({ wave: 'square', pitchesHz: [440], afterS, forS: 0.18, loudness: 0.04 })),
  siren: [{ wave: 'sawtooth', pitchesHz: [180, 620, 680, 680, 520, 260], forS: 3.5, loudness: 0.04 }],
  point: [{ wave: 'triangle', pitchesHz: [150, 60], forS: 0.12, loudness: 0.18, isStruck: true }],
  retarder: [{ wave: 'sine', pitchesHz: [2300, 2450, 2350, 2100], forS: 1.1, loudness: 0.012 }],
}
/** An idle audio thread still takes a share of the processor. */
const RESTS_AFTER_MS = 6000

let context: AudioContext | undefined
let resting: ReturnType<typeof setTimeout> | undefined

export function play(sound: Sound): void {
  // A browser lets no page sound before it has been touched, and would save it all up.
  if (!navigator.userActivation.hasBeenActive) return
  const audio = (context ??= new AudioContext())
  void audio.resume()
  clearTimeout(resting)
  resting = setTimeout(() => void audio.suspend(), RESTS_AFTER_MS)
  for (const { wave, pitchesHz, afterS = 0, forS, loudness, isStruck } of TONES[sound]) {
    const startS = audio.currentTime + afterS
    const oscillator = new OscillatorNode(audio, { type: wave, frequency: pitchesHz[0] })
    if (pitchesHz.length > 1) oscillator.frequency.setValueCurveAtTime(pitchesHz, startS, forS)
    const volume = new GainNode(audio, { gain: 0 })
    const shares = isStruck ? [1, 0.4, 0.15, 0.05, 0] : [0, 1, 1, 1, 1, 1, 1, 0]
    volume.gain.setValueCurveAtTime(
      shares.map((share) => share * loudness),
      startS,
      forS,
    )
    oscillator.connect(volume).connect(audio.destination)
    oscillator.start(startS)
    oscillator.stop(startS + forS)
  }
}
