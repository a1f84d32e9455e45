/** The words of the interface. */
export interface Labels {
  panel: string;
}
