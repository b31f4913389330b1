package io.github.moeadray.core.file;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes JSON text that is also safe inside an HTML script element. It places the commas; the
 * caller must balance the brackets.
 */
public final class JsonWriter {
  private final Appendable out;
  private boolean afterValue;
  private boolean breakDue;

  /** Writes to the given target, which it never closes. */
  public JsonWriter(Appendable out) {
    this.out = out;
  }

  /** Opens an object. */
  public JsonWriter beginObject() throws IOException {
    return open('{');
  }

  /** Closes an object. */
  public JsonWriter endObject() throws IOException {
    return close('}');
  }

  /** Opens an array. */
  public JsonWriter beginArray() throws IOException {
    return open('[');
  }

  /** Closes an array. */
  public JsonWriter endArray() throws IOException {
    return close(']');
  }

  /** Starts the next item on a new line. */
  public JsonWriter newLine() {
    breakDue = true;
    return this;
  }

  /** Writes the name of an object's next member. */
  public JsonWriter name(String name) throws IOException {
    value(name);
    out.append(':');
    afterValue = false;
    return this;
  }

  /** Writes a string. */
  public JsonWriter value(String text) throws IOException {
    literal("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' '
          || c == '<'
          || c == '>'
          || c == '&'
          || c == 0x2028
          || c == 0x2029
          || Character.isSurrogate(c)) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
    return this;
  }

  /** Writes a number exactly; NaN and infinities, which JSON lacks, as null. */
  public JsonWriter value(double number) throws IOException {
    return literal(Double.isFinite(number) ? Double.toString(number) : "null");
  }

  /** Writes a whole number. */
  public JsonWriter value(long number) throws IOException {
    return literal(Long.toString(number));
  }

  /** Writes true or false. */
  public JsonWriter value(boolean flag) throws IOException {
    return literal(Boolean.toString(flag));
  }

  /** Writes null. */
  public JsonWriter nullValue() throws IOException {
    return literal("null");
  }

  /** Writes an array of numbers. */
  public JsonWriter values(double[] numbers) throws IOException {
    beginArray();
    for (double number : numbers) {
      value(number);
    }
    return endArray();
  }

  /** Writes an array of strings. */
  public JsonWriter values(List<String> texts) throws IOException {
    beginArray();
    for (String text : texts) {
      value(text);
    }
    return endArray();
  }

  private JsonWriter literal(String text) throws IOException {
    out.append(afterValue ? "," : "").append(breakDue ? "\n" : "").append(text);
    afterValue = true;
    breakDue = false;
    return this;
  }

  private JsonWriter open(char bracket) throws IOException {
    literal(String.valueOf(bracket));
    afterValue = false;
    return this;
  }

  private JsonWriter close(char bracket) throws IOException {
    afterValue = false;
    return literal(String.valueOf(bracket));
  }
}
