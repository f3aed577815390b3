package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonWriter;
import io.permscape.text.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file, with its place there for messages. A value that is missing or of the
 * wrong type is a {@link JsonParseException}. Whole and real numbers stay apart: a real one is
 * always written with a point or an exponent.
 */
record Json(JsonElement value, String place) {
  static Json parse(String text) {
    Gson gson = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    JsonElement root;
    try {
      root = gson.fromJson(text, JsonElement.class);
    } catch (JsonParseException e) {
      throw new JsonParseException("it is cut short, or is not JSON", e);
    }
    if (root == null) {
      throw new JsonParseException("it is empty");
    }
    return new Json(root, "$");
  }

  /** Returns an ordered map of these names and values, in turn. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  /** Writes maps, lists, strings, numbers and booleans. */
  static byte[] bytes(Object data, String indent) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent(indent);
      write(data, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString().getBytes(UTF_8);
  }

  private static void write(@Nullable Object data, JsonWriter out) throws IOException {
    if (data == null) {
      out.nullValue();
    } else if (data instanceof Map<?, ?> map) {
      out.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getValue(), out.name(String.valueOf(entry.getKey())));
      }
      out.endObject();
    } else if (data instanceof Iterable<?> list) {
      out.beginArray();
      for (Object element : list) {
        write(element, out);
      }
      out.endArray();
    } else if (data instanceof Double real && Double.isFinite(real)) {
      String digits = real.equals(-0.0) ? "-0" : Numbers.plain(real);
      out.jsonValue(isReal(digits) ? digits : digits + ".0");
    } else if (data instanceof Long || data instanceof Integer) {
      out.value(((Number) data).longValue());
    } else if (data instanceof Boolean flag) {
      out.value(flag);
    } else {
      out.value(data.toString());
    }
  }

  Json get(String name) {
    JsonElement member = require(value.isJsonObject(), "an object").getAsJsonObject().get(name);
    if (member == null) {
      throw new JsonParseException(place + "." + name + " is missing");
    }
    return new Json(member, place + "." + name);
  }

  /** Returns the elements of a list that earlier formats lack, or none. */
  List<Json> listIfAny(String name) {
    return has(name) ? get(name).list() : List.of();
  }

  boolean has(String name) {
    return names().contains(name);
  }

  List<String> names() {
    return List.copyOf(require(value.isJsonObject(), "an object").getAsJsonObject().keySet());
  }

  List<Json> list() {
    String inner = place + "[]";
    return require(value.isJsonArray(), "a list").getAsJsonArray().asList().stream()
        .map(element -> new Json(element, inner))
        .toList();
  }

  List<String> texts() {
    return list().stream().map(Json::text).toList();
  }

  String text() {
    return as(String.class, "text");
  }

  boolean flag() {
    return as(Boolean.class, "true or false");
  }

  long whole() {
    return as(Long.class, "a whole number");
  }

  double real() {
    return as(Number.class, "a number").doubleValue();
  }

  /** Returns an object's members as plain data, without those that are null. */
  Map<String, Object> map() {
    Map<String, Object> map = new LinkedHashMap<>();
    for (String name : names()) {
      if (!get(name).value().isJsonNull()) {
        map.put(name, get(name).data());
      }
    }
    return map;
  }

  /** Returns ordered maps, lists, strings, longs, finite doubles and booleans. */
  Object data() {
    if (value.isJsonObject()) {
      return map();
    }
    if (value.isJsonArray()) {
      return list().stream().map(Json::data).toList();
    }
    String text = require(value.isJsonPrimitive(), "a value").getAsString();
    if (!value.getAsJsonPrimitive().isNumber()) {
      return value.getAsJsonPrimitive().isBoolean() ? Boolean.valueOf(text) : text;
    }
    if (isReal(text)) {
      require(Double.isFinite(value.getAsDouble()), "a finite number");
      return value.getAsDouble();
    }
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new JsonParseException(place + " is out of range", e);
    }
  }

  private <T> T as(Class<T> type, String expected) {
    Object data = data();
    require(type.isInstance(data), expected);
    return type.cast(data);
  }

  private JsonElement require(boolean holds, String expected) {
    if (!holds) {
      throw new JsonParseException(place + " should be " + expected);
    }
    return value;
  }

  private static boolean isReal(String digits) {
    return digits.indexOf('.') >= 0 || digits.indexOf('e') >= 0 || digits.indexOf('E') >= 0;
  }
}
