package org.upkeep.component.internal.plan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * A huge policy as a few strings. Each holds a block of consecutive states: the lowest byte of
 * every state's set, then the next byte of every set, and so on, compressed by zlib, in Base64.
 */
final class Packing {
  private static final int BLOCK = 1 << 20;

  private Packing() {}

  /** Returns a view that packs each block as it is asked for. */
  static List<String> pack(PolicyTable policy) {
    return new AbstractList<>() {
      @Override
      public String get(int block) {
        return packBlock(policy, Objects.checkIndex(block, size()) * BLOCK);
      }

      @Override
      public int size() {
        return blocks(policy.space());
      }
    };
  }

  private static String packBlock(PolicyTable policy, int start) {
    int count = Math.min(BLOCK, policy.space().size() - start);
    byte[] bytes = new byte[count * bytesPerSet(policy.space())];
    for (int plane = 0; plane * count < bytes.length; plane++) {
      for (int i = 0; i < count; i++) {
        bytes[plane * count + i] = (byte) (policy.set(start + i) >> (8 * plane));
      }
    }
    var packed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  /** Returns the set of each state. */
  static int[] unpack(StateSpace space, List<String> blocks) {
    if (blocks.size() != blocks(space)) {
      throw Require.invalid(
          "packedPolicy",
          "has "
              + Numbers.count(blocks.size(), "block")
              + ", but "
              + Numbers.count(space.size(), "state")
              + " need "
              + blocks(space));
    }
    int[] sets = new int[space.size()];
    for (int block = 0; block < blocks.size(); block++) {
      int count = Math.min(BLOCK, sets.length - block * BLOCK);
      byte[] bytes = inflate(blocks.get(block), count * bytesPerSet(space), block);
      for (int plane = 0; plane * count < bytes.length; plane++) {
        for (int i = 0; i < count; i++) {
          sets[block * BLOCK + i] |= Byte.toUnsignedInt(bytes[plane * count + i]) << (8 * plane);
        }
      }
    }
    return sets;
  }

  private static byte[] inflate(String text, int length, int block) {
    try (var in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      byte[] bytes = in.readNBytes(length + 1);
      if (bytes.length != length) {
        throw new EOFException();
      }
      return bytes;
    } catch (IOException | IllegalArgumentException e) {
      throw Require.invalid(
          "packedPolicy[" + block + "]", "is damaged; write the plan again with solve -o FILE");
    }
  }

  private static int blocks(StateSpace space) {
    return (space.size() - 1) / BLOCK + 1;
  }

  private static int bytesPerSet(StateSpace space) {
    return (space.components() + 7) / 8;
  }
}
