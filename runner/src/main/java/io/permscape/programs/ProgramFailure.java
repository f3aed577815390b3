package io.permscape.programs;

/** A program broke its contract. The message reads on from the name of the extension at fault. */
public final class ProgramFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String deed;
  private final String sequel;

  /**
   * Words a failure.
   *
   * @param deed as in "gave no answer for 60 s"
   * @param sequel the way out or the program's own words, after a semicolon or on a new line
   */
  ProgramFailure(String deed, String sequel) {
    super(deed + sequel);
    this.deed = deed;
    this.sequel = sequel;
  }

  /** Returns it with the occasion, as in "on [1, 0]". */
  ProgramFailure when(String occasion) {
    return new ProgramFailure(deed + " " + occasion, sequel);
  }

  @Override
  public String getMessage() {
    return deed + sequel;
  }
}
