package org.sofi.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.sofi.api.SofiException;
import org.sofi.io.ReadOptions;
import org.sofi.io.StructureFiles;

/** Lists the files that paths name, on the driver. */
final class InputFiles {
  private final ReadOptions reading;
  private final List<Slice> files = new ArrayList<>();

  private InputFiles(ReadOptions reading) {
    this.reading = reading;
  }

  /** A path that names nothing stays in the list, and so becomes a row with an error. */
  static List<Slice> of(List<String> paths, ReadOptions reading, Configuration hadoop) {
    InputFiles found = new InputFiles(reading);
    for (String name : paths) {
      try {
        Path path = new Path(name);
        found.add(path, path.getFileSystem(hadoop));
      } catch (IOException e) {
        throw unreachable(name, e);
      }
    }
    return found.files;
  }

  /** Returns a name that means the same file in every process. */
  static String qualified(String name, Configuration hadoop) {
    try {
      Path path = new Path(name);
      return path.getFileSystem(hadoop).makeQualified(path).toString();
    } catch (IOException e) {
      throw unreachable(name, e);
    }
  }

  static SofiException unreachable(String name, IOException cause) {
    return new SofiException(name + ": " + cause.getMessage(), cause);
  }

  private void add(Path path, FileSystem system) throws IOException {
    // A name such as [Co(en)3].xyz is a file before it is a pattern.
    FileStatus[] found =
        system.exists(path)
            ? new FileStatus[] {system.getFileStatus(path)}
            : system.globStatus(path);
    if (found == null || found.length == 0) {
      files.add(Slice.whole(system.makeQualified(path).toString(), 0, false));
      return;
    }
    for (FileStatus status : found) {
      add(status, system, false);
    }
  }

  /** Of a folder, takes the files that are not hidden and may be structure files. */
  private void add(FileStatus status, FileSystem system, boolean isFound) throws IOException {
    if (!status.isDirectory()) {
      files.add(Slice.whole(status.getPath().toString(), status.getLen(), isFound));
      return;
    }
    FileStatus[] children = system.listStatus(status.getPath());
    Arrays.sort(children);
    for (FileStatus child : children) {
      String name = child.getPath().getName();
      if (!name.startsWith(".") && (child.isDirectory() || mayBeTaken(name))) {
        add(child, system, true);
      }
    }
  }

  /** Where only the content can tell, that is left to a task, so that the driver opens no file. */
  private boolean mayBeTaken(String name) {
    return StructureFiles.isTaken(
        name,
        reading,
        unopened -> {
          throw new IOException("not opened on the driver");
        });
  }
}
