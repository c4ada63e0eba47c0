let audio: AudioContext | undefined;

/** The operator is watching the probe. A short high note means saved, and a long low one means look at the screen. */
export function beep(isWell: boolean): void {
  if (!navigator.userActivation?.hasBeenActive) return;
  audio ??= new AudioContext();
  const note = new OscillatorNode(audio, { frequency: isWell ? 1320 : 220 });
  note.connect(new GainNode(audio, { gain: 0.08 })).connect(audio.destination);
  note.start();
  note.stop(audio.currentTime + (isWell ? 0.06 : 0.3));
}
