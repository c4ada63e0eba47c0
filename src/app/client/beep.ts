let audio: AudioContext | undefined;

/** The operator's eyes are on the probe: a short high note says saved, and a long low one says look. */
export function beep(isWell: boolean): void {
  if (!navigator.userActivation?.hasBeenActive) return;
  audio ??= new AudioContext();
  const note = new OscillatorNode(audio, { frequency: isWell ? 1320 : 220 });
  note.connect(new GainNode(audio, { gain: 0.08 })).connect(audio.destination);
  note.start();
  note.stop(audio.currentTime + (isWell ? 0.06 : 0.3));
}
