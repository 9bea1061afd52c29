package org.sofi.io.internal.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofi.io.internal.text.Decoding;

/**
 * The files behind some names, with each folder replaced by all that is below it and not hidden.
 */
public final class FolderWalk {
  /** How a file came up. */
  public enum Origin {
    NAMED,
    IN_FOLDER,
    /** No file: all that is below this named folder has been given. */
    FOLDER_END
  }

  /**
   * A file, or a name with the reason why it gives none.
   *
   * @param member the one member of an archive that the name asks for, or nothing
   * @param fault the reason, or nothing
   */
  public record Entry(String name, Origin origin, String member, String fault) {
    public static Entry of(String name, Origin origin) {
      return new Entry(name, origin, "", "");
    }

    static Entry faulty(String name, String reason) {
      return new Entry(name, Origin.NAMED, "", reason);
    }
  }

  private final Iterator<String> names;
  private final Deque<Path> unvisited = new ArrayDeque<>();
  private Optional<Entry> folderEnd = Optional.empty();

  public FolderWalk(List<String> names) {
    this.names = names.iterator();
  }

  /** Words why a file or folder could not be opened. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    return fault instanceof FileSystemException named && named.getReason() != null
        ? named.getReason()
        : Decoding.reason(fault);
  }

  /** Returns the next entry, if there is one. It lists one folder at a time. */
  public Optional<Entry> next() {
    for (Path path = unvisited.poll(); path != null; path = unvisited.poll()) {
      if (!Files.isDirectory(path)) {
        return Optional.of(Entry.of(path.toString(), Origin.IN_FOLDER));
      }
      // Links to folders are not followed, because they may form a loop.
      Optional<Entry> fault =
          Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? enter(path) : Optional.empty();
      if (fault.isPresent()) {
        return fault;
      }
    }
    Optional<Entry> end = folderEnd;
    folderEnd = Optional.empty();
    return end.isPresent() || !names.hasNext() ? end : first(names.next());
  }

  private Optional<Entry> first(String name) {
    if (name.isEmpty()) {
      return Optional.of(Entry.faulty("\"\"", "a file's name cannot be empty"));
    }
    try {
      if (name.equals("-") || !Files.isDirectory(Path.of(name))) {
        return Optional.of(fileOrMember(name));
      }
    } catch (InvalidPathException e) {
      return Optional.of(Entry.faulty(name, e.getReason()));
    }
    Optional<Entry> fault = enter(Path.of(name));
    if (fault.isPresent()) {
      return fault;
    }
    folderEnd = Optional.of(Entry.of(name, Origin.FOLDER_END));
    return next();
  }

  /** A name such as set.zip!a.xyz is a file before it is a member. */
  private static Entry fileOrMember(String name) {
    for (int at = name.indexOf(FileNames.MEMBER);
        at > 0;
        at = name.indexOf(FileNames.MEMBER, at + 1)) {
      if (Files.isRegularFile(Path.of(name.substring(0, at))) && !Files.exists(Path.of(name))) {
        return new Entry(name.substring(0, at), Origin.NAMED, name.substring(at + 1), "");
      }
    }
    return Entry.of(name, Origin.NAMED);
  }

  /** Queues a folder's entries in the order of their names, or returns why it cannot. */
  private Optional<Entry> enter(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      listing
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted(Comparator.reverseOrder())
          .forEachOrdered(unvisited::push);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(Entry.faulty(folder.toString(), reason(e)));
    } catch (UncheckedIOException e) {
      return Optional.of(
          Entry.faulty(folder.toString(), "the folder cannot be listed: " + e.getMessage()));
    }
  }
}
