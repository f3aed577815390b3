package io.permscape.experiment;

import io.permscape.experiment.Value.Field;
import io.permscape.experiment.Value.Fields;
import io.permscape.experiment.Value.Items;
import io.permscape.experiment.Value.Text;
import io.permscape.text.LookAlikes;
import io.permscape.text.Names;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML into values through SnakeYAML's nodes, which builds no object that a file names. */
final class YamlReader {
  static final int MOST_BYTES = 1 << 20;
  private static final int MOST_VALUES = 200_000;
  private static final int DEEPEST = 40;

  /** Comes along when an example is copied from Markdown. */
  private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*+\\h*+$");

  private static final Set<Tag> PLAIN_TAGS =
      Set.of(
          Tag.STR,
          Tag.INT,
          Tag.FLOAT,
          Tag.BOOL,
          Tag.NULL,
          Tag.TIMESTAMP,
          Tag.SEQ,
          Tag.MAP,
          Tag.MERGE);

  private final Mistakes mistakes;
  private final IntUnaryOperator lines;
  private int values;

  private YamlReader(Mistakes mistakes, IntUnaryOperator lines) {
    this.mistakes = mistakes;
    this.lines = lines;
  }

  static Value read(String yaml, Mistakes mistakes) {
    return new YamlReader(mistakes, line -> line)
        .document(FENCE.matcher(LookAlikes.plain(yaml)).replaceAll(""));
  }

  /** Reads a declared default, as if it stood on the line of the extension that needs it. */
  static Value readDefault(String yaml, int line, Mistakes mistakes) {
    return new YamlReader(mistakes, unused -> line).document(yaml);
  }

  private Value document(String yaml) {
    Value document = new Text("", false, 1);
    for (Node node : compose(yaml)) {
      Value next = value(node, 0);
      if (document instanceof Text text && text.blank()) {
        document = next;
      } else if (!(next instanceof Text text && text.blank())) {
        throw mistakes.fatal(next.line(), "a second YAML document; give it a file of its own");
      }
    }
    return document;
  }

  private List<Node> compose(String yaml) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(DEEPEST);
    // What aliases expand to is counted in value(), and tags are refused there, each with its line.
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setTagInspector(tag -> true);
    StreamReader reader = new StreamReader(new StringReader(yaml));
    try {
      Composer composer = new Composer(new ParserImpl(reader, options), new Resolver(), options);
      List<Node> documents = new ArrayList<>();
      while (composer.checkNode()) {
        documents.add(composer.getNode());
      }
      return documents;
    } catch (MarkedYAMLException e) {
      throw mistakes.fatal(line(e.getProblemMark()), syntax(e));
    } catch (ReaderException e) {
      String before = yaml.substring(0, Math.max(0, yaml.indexOf(e.getCodePoint())));
      throw mistakes.fatal(
          lines.applyAsInt(1 + (int) before.chars().filter(c -> c == '\n').count()),
          "the control character U+%04X is not allowed; remove it".formatted(e.getCodePoint()));
    } catch (YAMLException | IllegalArgumentException e) {
      String problem = String.valueOf(e.getMessage());
      throw mistakes.fatal(
          lines.applyAsInt(reader.getLine() + 1),
          problem.contains("Nesting") ? tooDeep() : "not valid YAML: " + problem);
    }
  }

  private String syntax(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    if (problem.contains("TAB")) {
      return "YAML allows no tab here; indent with spaces";
    }
    String context =
        e.getContext() == null || e.getContextMark() == null
            ? ""
            : ", " + e.getContext() + " from line " + line(e.getContextMark());
    return "not valid YAML: %s%s; check the indentation, brackets and quotes"
        .formatted(problem.replaceAll("\\p{Cc}", " "), context);
  }

  private static String tooDeep() {
    return "lists and maps are nested more than %s deep, or an alias holds itself; flatten them"
        .formatted(DEEPEST);
  }

  private int line(Mark mark) {
    return lines.applyAsInt(Objects.isNull(mark) ? 1 : mark.getLine() + 1);
  }

  private Value value(Node node, int depth) {
    int line = line(node.getStartMark());
    if (++values > MOST_VALUES) {
      throw mistakes.fatal(
          line,
          "the file has more than %s values once its aliases are expanded; use fewer, or split it"
              .formatted(MOST_VALUES));
    }
    if (depth > DEEPEST) {
      throw mistakes.fatal(line, tooDeep());
    }
    if (!PLAIN_TAGS.contains(node.getTag())) {
      mistakes.add(
          line,
          "the tag %s is not allowed: an experiment is plain data; remove the tag"
              .formatted(Names.quoted(node.getTag().getValue().replace(Tag.PREFIX, "!!"))));
    }
    if (node instanceof ScalarNode scalar) {
      return new Text(scalar.getValue(), !scalar.isPlain(), line);
    }
    if (node instanceof SequenceNode sequence) {
      return new Items(sequence.getValue().stream().map(n -> value(n, depth + 1)).toList(), line);
    }
    return fields((MappingNode) node, line, depth);
  }

  private Fields fields(MappingNode node, int line, int depth) {
    Map<String, Field> fields = new LinkedHashMap<>();
    List<Value> merged = new ArrayList<>();
    for (NodeTuple tuple : node.getValue()) {
      Value key = value(tuple.getKeyNode(), depth + 1);
      Value value = value(tuple.getValueNode(), depth + 1);
      if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
        merged.addAll(value instanceof Items list ? list.items() : List.of(value));
      } else if (key instanceof Text text) {
        Field first = fields.putIfAbsent(text.text(), new Field(text.text(), value, key.line()));
        if (first != null) {
          mistakes.add(key.line(), Keys.duplicate(text.text(), first.line()));
        }
      } else {
        mistakes.add(key.line(), "a key must be a word, not " + key.inWords());
      }
    }
    for (Value base : merged) {
      if (base instanceof Fields map) {
        map.fields().forEach(field -> fields.putIfAbsent(field.key(), field));
      } else {
        mistakes.add(base.line(), "<< merges a map, not " + base.inWords());
      }
    }
    return new Fields(List.copyOf(fields.values()), line);
  }
}
