package io.permscape.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.spark.broadcast.Broadcast;

/** A task, or a part of one, with no object of a plugin's classes in it. */
sealed interface Plain extends Serializable {
  /**
   * A class, by name.
   *
   * @param plugin the place in the catalog of a plugin whose class loader has it
   */
  record Type(int plugin, String name) implements Serializable {}

  /** A boxed primitive or a string. */
  record Scalar(Serializable value) implements Plain {}

  record Constant(Type type, String name) implements Plain {}

  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Elements(int[] elements, boolean mutable) implements Plain {}

  record Items(List<Plain> items) implements Plain {}

  /** An {@code Optional}, of one item or none. */
  record Maybe(List<Plain> items) implements Plain {}

  /** A record. */
  record Composite(Type type, List<Plain> components) implements Plain {}

  /** A file, whose text reaches an executor once, and only if a task there needs it. */
  record Text(String name, Broadcast<String> text) implements Plain {}

  /**
   * A configured extension.
   *
   * @param id the same for equal ones throughout a run
   */
  record Configuration(int id, String name, String label, Map<String, Plain> arguments)
      implements Plain {}
}
