package org.sofi.tasks.batch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file beside its target, which takes the target's place once it is complete. */
final class AtomicFileOutput extends NamedOutput {
  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  private AtomicFileOutput(Path target, Path draft, FileChannel channel) {
    super(Channels.newOutputStream(channel), target.toString());
    this.target = target;
    this.draft = draft;
    this.channel = channel;
    // Covers Ctrl-C.
    draft.toFile().deleteOnExit();
  }

  /** Starts to replace a file, or the file that it links to. */
  static AtomicFileOutput of(Path file) throws IOException {
    try {
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      Path target = Files.exists(file) ? file.toRealPath() : file;
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = target.resolveSibling(".sofi-" + unique + ".tmp");
      return new AtomicFileOutput(target, draft, FileChannel.open(draft, CREATE_NEW, WRITE));
    } catch (IOException e) {
      throw unwritten(file, e);
    }
  }

  void commit() throws IOException {
    try {
      channel.force(false);
      channel.close();
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } catch (IOException e) {
      throw unwritten(target, e);
    }
  }

  /** Discards the draft, unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(draft);
  }
}
