package io.permscape.api;

/**
 * A file that the user named, already unzipped and decoded. It is immutable and safe for any
 * thread. As a parameter, its content is part of the key of stored work and travels to remote
 * executors, so an extension should read files in no other way.
 *
 * @param name the path to show in messages
 * @param text the content, with no byte-order mark and with {@code \n} for every line ending
 */
public record TextFile(String name, String text) {
  /** Returns an exception that blames a line of this file, counted from 1. */
  public InputException mistake(int line, String message) {
    return new InputException(name + ":" + line + ": " + message);
  }

  @Override
  public String toString() {
    return name;
  }
}
