package io.permscape.discovery;

import io.permscape.api.Extension;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a class file needs from outside, as its constant pool lists it (JVM specification, 4.4).
 * Bytecode libraries refuse files from a newer Java, which are among those to be explained.
 *
 * @param members the fields, methods and constructors that it uses
 */
record ClassFile(
    String name,
    int javaRelease,
    boolean mentionsExtension,
    List<String> supertypes,
    List<Member> members) {

  private static final int MAGIC = 0xCAFEBABE;
  private static final int VERSION_OF_RELEASE_ZERO = 44;

  record Member(String owner, String name, String descriptor) {}

  /** Returns the classes without which it cannot run. */
  List<String> usedClasses() {
    return Stream.concat(supertypes.stream(), members.stream().map(Member::owner))
        .distinct()
        .toList();
  }

  static ClassFile parse(byte[] content) throws IOException {
    try {
      return read(new DataInputStream(new ByteArrayInputStream(content)));
    } catch (EOFException | IndexOutOfBoundsException e) {
      throw new IOException("an incomplete class file", e);
    }
  }

  private static ClassFile read(DataInputStream in) throws IOException {
    if (in.readInt() != MAGIC) {
      throw new IOException("not a class file");
    }
    in.skipNBytes(2);
    int release = in.readUnsignedShort() - VERSION_OF_RELEASE_ZERO;
    Pool pool = new Pool(in);
    in.skipNBytes(2);
    String name = pool.className(in.readUnsignedShort());
    List<String> supertypes = new ArrayList<>();
    int superclass = in.readUnsignedShort();
    if (superclass != 0) {
      supertypes.add(pool.className(superclass));
    }
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      supertypes.add(pool.className(in.readUnsignedShort()));
    }
    boolean mentions = Arrays.asList(pool.texts).contains(Extension.class.descriptorString());
    return new ClassFile(name, release, mentions, List.copyOf(supertypes), pool.members());
  }

  private static final class Pool {
    private static final int TEXT = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;

    private final String[] texts;
    private final int[] first;
    private final int[] second;
    private final List<Integer> references = new ArrayList<>();

    Pool(DataInputStream in) throws IOException {
      int count = in.readUnsignedShort();
      texts = new String[count];
      Arrays.fill(texts, "");
      first = new int[count];
      second = new int[count];
      int index = 1;
      while (index < count) {
        int tag = in.readUnsignedByte();
        switch (tag) {
          case TEXT -> texts[index] = in.readUTF();
          case CLASS -> first[index] = in.readUnsignedShort();
          case FIELD, METHOD, INTERFACE_METHOD, NAME_AND_TYPE -> {
            first[index] = in.readUnsignedShort();
            second[index] = in.readUnsignedShort();
            if (tag != NAME_AND_TYPE) {
              references.add(index);
            }
          }
          default -> in.skipNBytes(width(tag));
        }
        index += tag == LONG || tag == DOUBLE ? 2 : 1;
      }
    }

    /** Returns the bytes in a constant that says nothing about what the class needs. */
    private static int width(int tag) throws IOException {
      return switch (tag) {
        case 8, 16, 19, 20 -> 2;
        case 15 -> 3;
        case 3, 4, 17, 18 -> 4;
        case LONG, DOUBLE -> 8;
        default -> throw new IOException("a constant of the unknown kind " + tag);
      };
    }

    String className(int index) {
      return texts[first[index]].replace('/', '.');
    }

    List<Member> members() {
      return references.stream()
          .map(
              i ->
                  new Member(
                      className(first[i]), texts[first[second[i]]], texts[second[second[i]]]))
          .filter(member -> !member.owner().startsWith("["))
          .toList();
    }
  }
}
