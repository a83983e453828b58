/** The third argument of a client script's `init`. */
export interface ClientKit {
  /** The files in the widget's templates/ folder, by name without the extension. */
  templates: Record<string, string>
  /** Runs an action of this widget, or of the widget that holds `on`, and redraws it. False if it was refused. */
  act(name: string, input?: Record<string, unknown>, on?: ParentElement): Promise<boolean>
  /** Draws the widget again, keeping focus and typed text. */
  redraw(): Promise<void>
}

/** A DOM element, named by shape so that a controller compiles without the DOM's types. */
interface ParentElement {
  closest(selector: string): unknown
}
