package io.permscape.api;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/** The result of a step: sentences, tables and figures. It is immutable and safe for any thread. */
public final class Findings implements Outcome {
  private final List<String> sentences;
  private final List<String> notes;
  private final List<Table> tables;
  private final List<Figure> figures;

  private Findings(Builder builder) {
    sentences = List.copyOf(builder.sentences);
    notes = List.copyOf(builder.notes);
    tables = List.copyOf(builder.tables);
    figures = List.copyOf(builder.figures);
  }

  /** Starts with no findings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns what was found, in plain words. The summary and the report lead with these. */
  public List<String> sentences() {
    return sentences;
  }

  /** Returns the caveats, such as what was left out and why. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the tables. */
  public List<Table> tables() {
    return tables;
  }

  /**
   * Returns the table of that name.
   *
   * @throws NoSuchElementException if there is none
   */
  public Table table(String name) {
    return tables.stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "no table " + name + " among " + tables.stream().map(Table::name).toList()));
  }

  /** Returns the figures. */
  public List<Figure> figures() {
    return figures;
  }

  /** Collects findings, on one thread. All text is plain text, never markup. */
  public static final class Builder {
    private final List<String> sentences = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();

    private Builder() {}

    /** Adds a finding in plain words. */
    public Builder sentence(String sentence) {
      sentences.add(sentence);
      return this;
    }

    /** Adds a caveat. */
    public Builder note(String note) {
      notes.add(note);
      return this;
    }

    /** Adds a table, whose name no other table has. */
    public Builder table(Table table) {
      FileNames.requireNew(table.name(), tables.stream().map(Table::name));
      tables.add(table);
      return this;
    }

    /** Adds a figure, whose name no other figure has. */
    public Builder figure(Figure figure) {
      FileNames.requireNew(figure.name(), figures.stream().map(Figure::name));
      figures.add(figure);
      return this;
    }

    /** Returns the findings. */
    public Findings build() {
      return new Findings(this);
    }
  }
}
