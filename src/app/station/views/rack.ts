/** A panel that is warming up. It is not a unit of the lot until it is scanned at the bench. */
export interface RackedPanelView {
  serial: string;
  leftS: number;
  /** Of the warm-up, from 0 to 1. */
  share: number;
  isWarm: boolean;
  /** Its timer is too old to be believed, and will start again at the bench. */
  isExpired: boolean;
}
