package org.sofi.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders, archives and compression. */
class StructureFilesTest {
  private static final byte[] WATER = Sample.XYZ.text.getBytes(UTF_8);

  @TempDir Path folder;

  private static Map<String, byte[]> members() throws IOException {
    return new TreeMap<>(
        Map.of(
            "a.xyz", WATER,
            "b/job.out.bz2", compressed("bzip2", ProgramSample.ORCA_OUTPUT.text.getBytes(UTF_8)),
            "b/slurm.out", "1 2 3 4\n".getBytes(UTF_8),
            "b/.hidden.xyz", WATER,
            "empty.xyz", new byte[0],
            "notes.txt", WATER,
            "z.xyz", WATER));
  }

  private static byte[] compressed(String method, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] archive(String kind) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    if (kind.equals("zip")) {
      try (ZipOutputStream zip = new ZipOutputStream(packed)) {
        zip.setLevel(0);
        for (Map.Entry<String, byte[]> member : members().entrySet()) {
          zip.putNextEntry(new ZipEntry(member.getKey()));
          zip.write(member.getValue());
        }
      }
      return packed.toByteArray();
    }
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
      for (Map.Entry<String, byte[]> member : members().entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry("./" + member.getKey());
        entry.setSize(member.getValue().length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(member.getValue());
        tar.closeArchiveEntry();
      }
    }
    return kind.equals("tar") ? packed.toByteArray() : compressed(kind, packed.toByteArray());
  }

  /** Returns for each frame its file and species, or the message of its error. */
  private static List<String> read(StructureFiles walk) {
    List<String> found = new ArrayList<>();
    try (StructureFiles files = walk) {
      while (files.hasNext()) {
        try (FrameReader reader = files.next().open()) {
          while (reader.hasNext()) {
            Frame frame = reader.next().parse();
            found.add(frame.source() + " " + Reading.species(frame));
          }
        } catch (ReadException e) {
          found.add(e.getMessage());
        }
      }
    }
    return found;
  }

  private static List<String> read(byte[] bytes) {
    return read(StructureFiles.of(new ByteArrayInputStream(bytes), "f", ReadOptions.defaults()));
  }

  private List<String> read(String... names) {
    List<String> paths = Arrays.stream(names).map(name -> folder + "/" + name).toList();
    return read(StructureFiles.of(paths, ReadOptions.defaults())).stream()
        .map(line -> line.substring(folder.toString().length() + 1))
        .toList();
  }

  private static List<String> expected(String prefix) {
    return List.of(
        prefix + "a.xyz O H H",
        prefix + "b/job.out.bz2 O H H",
        prefix + "empty.xyz: the file is empty",
        prefix + "z.xyz O H H");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void readsEveryPartOfACompressedFileAndReportsOneThatIsCutOff(String method) throws IOException {
    byte[] part = compressed(method, WATER);
    ByteArrayOutputStream twice = new ByteArrayOutputStream();
    twice.write(part);
    twice.write(part);
    assertThat(read(twice.toByteArray())).containsExactly("f O H H", "f O H H");
    for (int length = 10; length < part.length; length++) {
      assertThat(read(Arrays.copyOf(part, length)))
          .singleElement()
          .asString()
          .containsAnyOf("cut off", "damaged");
    }
  }

  @Test
  void readsZstdWithALongWindow() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZstdOutputStream out = new ZstdOutputStream(packed).setLong(27).setWindowLog(28)) {
      out.write(WATER);
      // Else the library sees the whole content, and shrinks the window to fit it.
      out.flush();
    }
    assertThat(read(packed.toByteArray())).containsExactly("f O H H");
  }

  @Test
  void readsGzipThatIsPaddedWithZeros() throws IOException {
    assertThat(read(Arrays.copyOf(archive("gz"), 10_240))).isEqualTo(expected("f!"));
  }

  @Test
  void namesTheMissingMarkOfUtf16() {
    assertThat(read(Sample.XYZ.text.getBytes(UTF_16LE)))
        .singleElement()
        .asString()
        .contains("UTF-16 without a byte-order mark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar", "gz", "xz", "zstd"})
  void readsTheStructureFilesOfAnArchive(String kind) throws IOException {
    assertThat(read(archive(kind))).isEqualTo(expected("f!"));
  }

  @Test
  void takesTheSameFilesOfAFolderAndCountsTheOthers() throws IOException {
    for (Map.Entry<String, byte[]> member : members().entrySet()) {
      Path file = folder.resolve("d").resolve(member.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, member.getValue());
    }
    assertThat(read("d")).isEqualTo(expected("d/"));
    StructureFiles files = StructureFiles.of(List.of(folder.toString()), ReadOptions.defaults());
    read(files);
    assertThat(files.passedOver()).isEqualTo(2);
    assertThat(StructureFiles.onDisk(List.of(folder.toString()), ReadOptions.defaults()))
        .toIterable()
        .hasSize(4);
  }

  @Test
  void readsOneMemberByNameAndSaysWhyANameGivesNothing() throws IOException {
    Files.write(folder.resolve("s.zip"), archive("zip"));
    Files.createDirectory(folder.resolve("d"));
    assertThat(read("s.zip!notes.txt", "d", "s.zip!no.xyz", "no.xyz"))
        .containsExactly(
            "s.zip!notes.txt O H H",
            "d: no file in this folder has the name of a structure file; --format reads them all",
            "s.zip: it has no member no.xyz",
            "no.xyz: no such file or folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar"})
  void losesNoMemberInSilenceWhereverAnArchiveIsCutOff(String kind) throws IOException {
    byte[] whole = archive(kind);
    for (int length = 320; length < whole.length; length += kind.equals("zip") ? 1 : 64) {
      List<String> found = read(Arrays.copyOf(whole, length));
      if (!found.equals(expected("f!"))) {
        assertThat(found.get(found.size() - 1))
            .as("%d bytes", length)
            .contains("no more of its members");
      }
    }
  }

  @Test
  void noticesAZipMemberThatFailsItsChecksum() throws IOException {
    byte[] zip = archive("zip");
    zip[new String(zip, ISO_8859_1).indexOf("0.7500") + 2] = '8';
    assertThat(read(zip)).anyMatch(line -> line.contains("\"a.xyz\" fails its checksum"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar", "bzip2", "xz", "zstd"})
  void givesFramesOrOurOwnErrorForADamagedArchive(String kind) throws IOException {
    Random random = new Random(kind.hashCode());
    byte[] whole = archive(kind);
    for (int round = 0; round < 200; round++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      assertThat(read(damaged)).isNotEmpty().allMatch(line -> line.startsWith("f"));
    }
  }
}
