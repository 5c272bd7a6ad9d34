/** In hertz: a rising pair for news, a falling one for a refusal. */
const NOTES = { notice: [660, 880], refusal: [392, 294] } as const;
const NOTE_SECONDS = 0.16;
const VOLUME = 0.06;

/** Two soft notes, made on the spot, so there is no file to fetch. */
export function chime(kind: keyof typeof NOTES): void {
  // Until the page has been touched, a browser would hold the sound back and play it late.
  if (navigator.userActivation?.hasBeenActive === false) return;
  const audio = new AudioContext();
  for (const [index, frequency] of NOTES[kind].entries()) {
    const start = audio.currentTime + index * NOTE_SECONDS;
    const end = start + 2 * NOTE_SECONDS;
    const tone = new OscillatorNode(audio, { frequency });
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setValueAtTime(0, start).linearRampToValueAtTime(VOLUME, start + 0.01);
    volume.gain.exponentialRampToValueAtTime(0.0001, end);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(end);
    if (index > 0) tone.addEventListener('ended', () => void audio.close());
  }
}
