package org.sofi.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.archive.Archive;
import org.sofi.io.internal.archive.FileNames;
import org.sofi.io.internal.archive.FolderWalk;
import org.sofi.io.internal.archive.FolderWalk.Entry;
import org.sofi.io.internal.archive.FolderWalk.Origin;
import org.sofi.io.internal.text.BinaryFormats;
import org.sofi.io.internal.text.Decoding;

/**
 * The files that the command reads for some names: each folder and each zip or tar archive gives
 * the structure files in it, and {@code set.zip!water.xyz} gives that one member. A name that gives
 * nothing still gives one file, which fails to open and says why. Not for several threads at once.
 *
 * <pre>{@code
 * try (StructureFiles files = StructureFiles.of(List.of("jobs", "set.zip"), options)) {
 *   while (files.hasNext()) {
 *     try (FrameReader reader = files.next().open()) {
 *       reader.forEachRemaining(frame -> use(frame.parse()));
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>In a folder or an archive, a structure file is one whose name shows a format, or whose name is
 * as general as {@code job.out} and whose content shows one. With a format given, every file is.
 */
public final class StructureFiles implements Iterator<StructureFile>, AutoCloseable {
  /** Opens a file by its name, for a caller with storage of its own or that watches the bytes. */
  public interface Opener {
    InputStream open(String name) throws IOException;
  }

  /** More than detection reads of a member, with the largest block of any compression. */
  private static final int DETECTION_BYTES = 16 << 20;

  private final FolderWalk walk;
  private final ReadOptions options;
  private final Opener opener;
  private @Nullable StructureFile next;
  private @Nullable InputStream open;
  private @Nullable Archive archive;
  private Entry entry = Entry.of("", Origin.NAMED);
  private boolean nameGaveFile;
  private long passedOver;

  private StructureFiles(List<String> names, ReadOptions options, Opener opener) {
    this.walk = new FolderWalk(names);
    this.options = options;
    this.opener = opener;
  }

  /** Starts a walk over files, folders and archives on disk. */
  public static StructureFiles of(List<String> names, ReadOptions options) {
    return of(names, options, StructureFiles::openOnDisk);
  }

  /** As {@link #of(List, ReadOptions)}, where each file is read through an opener. */
  public static StructureFiles of(List<String> names, ReadOptions options, Opener opener) {
    return new StructureFiles(List.copyOf(names), options, opener);
  }

  /**
   * Gives the members of a stream that is an archive, or else the stream. It then owns the stream.
   */
  public static StructureFiles of(InputStream stream, String name, ReadOptions options) {
    StructureFiles files = new StructureFiles(List.of(), options, any -> stream);
    files.next = files.enter(Entry.of(name, Origin.NAMED));
    return files;
  }

  /** Returns the paths on disk that a walk would read. Archives are not opened. */
  public static Iterator<String> onDisk(List<String> names, ReadOptions options) {
    FolderWalk walk = new FolderWalk(List.copyOf(names));
    return Stream.generate(walk::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .filter(found -> found.origin() != Origin.FOLDER_END)
        .filter(
            found ->
                found.origin() == Origin.NAMED
                    || isTaken(found.name(), options, StructureFiles::openOnDisk))
        .map(Entry::name)
        .iterator();
  }

  /**
   * Tells whether a walk takes this file of a folder. It is opened only if its name cannot tell.
   */
  public static boolean isTaken(String name, ReadOptions options, Opener opener) {
    if (isTakenByName(name, options) || FileNames.isArchive(name)) {
      return true;
    }
    if (!FileNames.isGeneral(name)) {
      return false;
    }
    try (InputStream content = opener.open(name)) {
      return FormatDetector.hasKeyword(content, name);
    } catch (IOException e) {
      // A file that cannot be opened is included, so that reading it reports why.
      return true;
    }
  }

  private static boolean isTakenByName(String name, ReadOptions options) {
    return options.format().isPresent() || Format.ofFileName(name).isPresent();
  }

  private static InputStream openOnDisk(String name) throws IOException {
    return Files.newInputStream(Path.of(name));
  }

  /** Returns how many files in folders and archives were not taken for structure files so far. */
  public long passedOver() {
    return passedOver;
  }

  /** Tells whether there is another file. The one before can then no longer be read. */
  @Override
  public boolean hasNext() {
    while (next == null) {
      if (archive != null) {
        next = nextMember(archive);
      } else {
        close();
        Optional<Entry> found = walk.next();
        if (found.isEmpty()) {
          return false;
        }
        next = enter(found.get());
      }
    }
    return true;
  }

  @Override
  public StructureFile next() {
    StructureFile file = hasNext() ? next : null;
    if (file == null) {
      throw new NoSuchElementException();
    }
    next = null;
    nameGaveFile = true;
    return file;
  }

  /** Returns the file of an entry, or null if it is passed over or an archive is now open. */
  private @Nullable StructureFile enter(Entry found) {
    // All that a folder gives comes between two entries that are not in one.
    nameGaveFile &= entry.origin() == Origin.IN_FOLDER;
    entry = found;
    if (found.origin() == Origin.FOLDER_END) {
      return nameGaveFile ? null : faulty(found.name(), noneIn("folder"));
    }
    if (!found.fault().isEmpty()) {
      return faulty(found.name(), found.fault());
    }
    if (found.origin() == Origin.IN_FOLDER && !isTaken(found.name(), options, opener)) {
      passedOver++;
      return null;
    }
    try {
      open = opener.open(found.name());
      BufferedInputStream content = Decoding.decompressed(open);
      open = content;
      Optional<String> kind = BinaryFormats.archiveKind(content);
      if (kind.isPresent()) {
        archive = new Archive(content, kind.get());
        return null;
      }
      return found.member().isEmpty()
          ? new StructureFile(found.name(), options, content, "")
          : faulty(found.name(), "this is no zip or tar archive, so it has no members");
    } catch (IOException e) {
      return faulty(found.name(), FolderWalk.reason(e));
    }
  }

  /** Returns the next member, or null if that is passed over or there is none. */
  private @Nullable StructureFile nextMember(Archive members) {
    String wanted = entry.member();
    try {
      Optional<String> path = nameGaveFile && !wanted.isEmpty() ? Optional.empty() : members.next();
      if (path.isEmpty()) {
        archive = null;
        return nameGaveFile || entry.origin() == Origin.IN_FOLDER
            ? null
            : faulty(
                entry.name(), wanted.isEmpty() ? noneIn("archive") : "it has no member " + wanted);
      }
      String name = entry.name() + FileNames.MEMBER + path.get();
      InputStream content = new BufferedInputStream(members.content());
      if (wanted.isEmpty() ? isMemberTaken(name, content) : wanted.equals(path.get())) {
        return new StructureFile(name, options, content, "");
      }
      passedOver += wanted.isEmpty() ? 1 : 0;
      return null;
    } catch (IOException e) {
      archive = null;
      return faulty(entry.name(), Decoding.reason(e) + "; no more of its members are read");
    }
  }

  private boolean isMemberTaken(String name, InputStream content) throws IOException {
    if (isTakenByName(name, options) || !FileNames.isGeneral(name)) {
      return isTakenByName(name, options);
    }
    content.mark(DETECTION_BYTES);
    boolean hasKeyword = FormatDetector.hasKeyword(content, name);
    content.reset();
    return hasKeyword;
  }

  private String noneIn(String container) {
    return options.format().isPresent()
        ? "the " + container + " has no files"
        : "no file in this "
            + container
            + " has the name of a structure file; --format reads them all";
  }

  private StructureFile faulty(String name, String reason) {
    return new StructureFile(name, options, null, reason);
  }

  /** Closes the file or archive that is being read. */
  @Override
  public void close() {
    InputStream stream = open;
    open = null;
    archive = null;
    try {
      if (stream != null) {
        stream.close();
      }
    } catch (IOException e) {
      throw new ReadException(entry.name(), 0, Decoding.reason(e));
    }
  }
}
