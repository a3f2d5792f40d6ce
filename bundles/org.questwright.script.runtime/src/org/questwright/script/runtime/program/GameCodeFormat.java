package org.questwright.script.runtime.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/** The bytes of a file of compiled scripts: a signature, the content, and its checksum. */
final class GameCodeFormat {
  private static final String SIGNATURE = "Questwright code 1\n";
  private static final int SITE_BYTES = 3 * Integer.BYTES;

  private GameCodeFormat() {}

  static byte[] encode(GameCode code) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeBytes(SIGNATURE);
    out.writeInt(code.units().size());
    for (GameCode.Unit unit : code.units()) {
      writeUnit(out, unit);
    }
    out.writeInt(code.classes().size());
    for (Map.Entry<String, byte[]> entry : code.classes().entrySet()) {
      out.writeUTF(entry.getKey());
      writeBytes(out, entry.getValue());
    }
    out.writeInt(code.sites().size());
    for (Map.Entry<String, List<Location>> entry : code.sites().entrySet()) {
      out.writeUTF(entry.getKey());
      writeSites(out, entry.getValue());
    }
    out.writeInt(code.games().size());
    for (Map.Entry<String, GameCode> entry : code.games().entrySet()) {
      out.writeUTF(entry.getKey());
      writeBytes(out, encode(entry.getValue()));
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  static GameCode decode(String file, byte[] bytes) throws IOException, InputException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (!new String(in.readNBytes(SIGNATURE.length()), UTF_8).equals(SIGNATURE)) {
      throw new InputException(file, "this is not compiled code from this version of Questwright");
    }
    int end = bytes.length - Integer.BYTES;
    if (ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      throw new InputException(file, "the file is damaged or cut off; build the game again");
    }
    List<GameCode.Unit> units = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      units.add(readUnit(in));
    }
    Map<String, byte[]> classes = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      classes.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    Map<String, List<Location>> sites = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      sites.put(in.readUTF(), readSites(in));
    }
    Map<String, GameCode> games = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      games.put(in.readUTF(), decode(file, in.readNBytes(in.readInt())));
    }
    return new GameCode(units, classes, sites, games);
  }

  private static void writeUnit(DataOutputStream out, GameCode.Unit unit) throws IOException {
    out.writeUTF(unit.kind().name());
    out.writeInt(unit.number());
    out.writeUTF(unit.file());
    out.writeUTF(unit.className());
    out.writeInt(unit.options().size());
    for (DialogScript.Option option : unit.options()) {
      out.writeInt(option.number());
      writeBytes(out, option.text().getBytes(UTF_8));
      out.writeBoolean(option.shown());
      out.writeBoolean(option.said());
    }
  }

  private static GameCode.Unit readUnit(DataInputStream in) throws IOException {
    GameCode.Kind kind = GameCode.Kind.valueOf(in.readUTF());
    int number = in.readInt();
    String file = in.readUTF();
    String className = in.readUTF();
    List<DialogScript.Option> options = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      options.add(
          new DialogScript.Option(
              in.readInt(),
              new String(in.readNBytes(in.readInt()), UTF_8),
              in.readBoolean(),
              in.readBoolean()));
    }
    return new GameCode.Unit(kind, number, file, className, options);
  }

  /** A method's sites are all in one file. */
  private static void writeSites(DataOutputStream out, List<Location> sites) throws IOException {
    out.writeUTF(sites.isEmpty() ? "" : sites.get(0).file());
    out.writeInt(sites.size());
    ByteBuffer numbers = ByteBuffer.allocate(sites.size() * SITE_BYTES);
    for (Location site : sites) {
      numbers.putInt(site.line()).putInt(site.column()).putInt(site.length());
    }
    out.write(numbers.array());
  }

  private static List<Location> readSites(DataInputStream in) throws IOException {
    String file = in.readUTF();
    List<Location> sites = new ArrayList<>();
    ByteBuffer numbers = ByteBuffer.wrap(in.readNBytes(in.readInt() * SITE_BYTES));
    while (numbers.hasRemaining()) {
      sites.add(new Location(file, numbers.getInt(), numbers.getInt(), numbers.getInt()));
    }
    return sites;
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }
}
