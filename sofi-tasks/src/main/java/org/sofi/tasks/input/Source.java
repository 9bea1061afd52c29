package org.sofi.tasks.input;

import java.io.FilterInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sofi.api.Structure;
import org.sofi.io.Frame;
import org.sofi.io.FrameReader;
import org.sofi.io.ReadOptions;
import org.sofi.io.StructureFiles;

/** A file, a folder, an archive, a stream, or structures in memory. */
public final class Source {
  /** The name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** About the bytes that an atom takes in a text file. */
  private static final int BYTES_PER_ATOM = 40;

  /**
   * A frame in memory, which any thread can make when its turn comes.
   *
   * @param bytes about the size that its text would have, by which a batch bounds its memory
   * @param frame throws a {@link SofiException} if the atoms are faulty
   */
  public record Supplied(int bytes, Supplier<Frame> frame) {}

  /** The frames of a file from {@code first} to before {@code end}, with a reader at the first. */
  record Part(Supplier<FrameReader> reader, long first, long end) {}

  private final String name;
  final Optional<StructureFiles.Opener> opener;
  final Optional<Iterable<Supplied>> frames;
  final Optional<Part> part;

  private Source(
      String name,
      Optional<StructureFiles.Opener> opener,
      Optional<Iterable<Supplied>> frames,
      Optional<Part> part) {
    this.name = name;
    this.opener = opener;
    this.frames = frames;
    this.part = part;
  }

  /** Takes a file, a folder, an archive, or a member as in {@code set.zip!water.xyz}. */
  public static Source file(String name) {
    return new Source(name, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public static Source of(Path file) {
    return file(file.toString());
  }

  /** Takes the content of a file. The stream is read once, and left open. */
  public static Source stream(String name, InputStream content) {
    return stored(
        name,
        any ->
            new FilterInputStream(content) {
              @Override
              public void close() {}
            });
  }

  /** Takes a file or an archive of some other storage than the disk. */
  public static Source stored(String name, StructureFiles.Opener opener) {
    return new Source(name, Optional.of(opener), Optional.empty(), Optional.empty());
  }

  /**
   * Takes some frames in a row, so that several machines can share a file. The parts of a file
   * together give the outcomes of the whole, whichever frames the options choose.
   *
   * @param reader opens the file at the frame with the index {@code first}
   */
  public static Source part(String name, Supplier<FrameReader> reader, long first, long count) {
    Part part = new Part(reader, first, first + count);
    return new Source(name, Optional.empty(), Optional.empty(), Optional.of(part));
  }

  /** Takes structures as the frames of one source, whose name is "structure". */
  public static Source of(Structure... structures) {
    return supplied(
        "structure",
        Stream.of(structures)
            .map(
                one ->
                    new Supplied(
                        BYTES_PER_ATOM * one.size(),
                        () -> new Frame("", 0, 1, "", one, List.of(), List.of())))
            .toList());
  }

  /** Takes frames that are made on demand. Their places follow from the name and their order. */
  public static Source supplied(String name, Iterable<Supplied> frames) {
    return new Source(name, Optional.empty(), Optional.of(frames), Optional.empty());
  }

  public String name() {
    return name;
  }

  /** Tells whether the name is to be looked up on disk. */
  public boolean isOnDisk() {
    return opener.isEmpty() && frames.isEmpty() && part.isEmpty();
  }

  /** Returns the files on disk behind some sources, with each folder replaced by its files. */
  public static Iterator<String> files(List<Source> sources, ReadOptions reading) {
    return StructureFiles.onDisk(
        sources.stream().filter(Source::isOnDisk).map(Source::name).toList(), reading);
  }

  @Override
  public String toString() {
    return name;
  }
}
