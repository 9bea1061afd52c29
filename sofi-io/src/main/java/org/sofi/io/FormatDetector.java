package org.sofi.io;

import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.Evidence.Strength;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.text.Decoding;
import org.sofi.io.internal.text.LineSource;

/**
 * Asks each format how well a file fits it, and weighs that against the name. The first 40 lines
 * settle most files. Only where they do not are the first 256 KiB searched for keywords, so that a
 * trajectory neither waits for that much text nor loads the other readers.
 */
final class FormatDetector {
  /** Enough to pass the comments and directives that may come before a format's first marker. */
  private static final int HEAD_LINES = 40;

  /** The formats that show in those lines. */
  private static final Set<Format> BY_START = EnumSet.range(Format.XYZ, Format.CUBE);

  /**
   * Those known by a banner or keyword, which a job's messages or long settings may come before.
   */
  private static final Set<Format> BY_KEYWORD = EnumSet.complementOf(EnumSet.copyOf(BY_START));

  /** The best format so far. */
  private @Nullable Format best;

  private Evidence strongest;

  /**
   * Asks some formats about a file. Of those with equal evidence, the first in {@link Format} wins.
   *
   * @param named the format that the file's name implies, if any
   */
  private FormatDetector(Set<Format> formats, FileHead head, @Nullable Format named) {
    best = named;
    strongest = named == null ? Evidence.NONE : Formats.evidence(named, head);
    for (Format format : formats) {
      if (!reaches(Strength.CERTAIN)) {
        Evidence evidence = Formats.evidence(format, head);
        if (evidence.isStrongerThan(strongest)
            && (named == null
                || isSure(format, evidence)
                || !Formats.nameOutweighs(named, evidence.strength(), head))) {
          best = format;
          strongest = evidence;
        }
      }
    }
  }

  /** These start as other formats do, and then go on in a way that outweighs any name. */
  private static boolean isSure(Format format, Evidence evidence) {
    return (format == Format.XDATCAR || format == Format.CUBE)
        && evidence.strength().compareTo(Strength.HEADER) >= 0;
  }

  /** Returns the format that the options give or that is detected, and consumes no line. */
  static Format detect(LineSource in, ReadOptions options) {
    Optional<Format> given = options.format();
    // JSON is often one line, which may be longer than the lines of any other format can be.
    if (in.firstVisible() == '{' || in.firstVisible() == '[') {
      FormatDetector detector = new FormatDetector(BY_KEYWORD, fromFirstText(in.longHead()), null);
      Format likely =
          given
              .or(() -> Optional.ofNullable(detector.best))
              .or(() -> Format.ofFileName(in.source))
              .orElse(null);
      if (likely == Format.CJSON || likely == Format.QCSCHEMA) {
        return likely;
      }
    }
    List<String> lines = in.head(HEAD_LINES);
    FileHead head = fromFirstText(lines);
    if (head.size() == 0 && lines.size() < LineSource.MAX_LINE / 256) {
      throw new ReadException(in.source, 0, "the file is empty");
    }
    Format format = given.isPresent() ? given.get() : choose(in, head);
    if (format == null) {
      throw new ReadException(
          in.source,
          lines.size() - head.size() + 1,
          lines.contains("?")
              ? "the file is binary, not a structure in text"
              : "cannot tell the format from the name or the content; name it, as in xyz, pdb or gaussian-output");
    }
    return format;
  }

  /** Tells whether a file has the banner or keyword of a format that is read. */
  static boolean hasKeyword(InputStream content, String name) {
    FileHead head;
    try {
      head = fromFirstText(new LineSource(Decoding.text(content, name), name).longHead());
    } catch (ReadException e) {
      // A damaged file is taken, so that the damage is reported; a binary one is not.
      return e.getCause() != null;
    }
    FormatDetector detector = new FormatDetector(BY_KEYWORD, head, null);
    return detector.reaches(Strength.MARKER)
        && UnreadFormats.strongerThan(detector.strongest, head).isEmpty();
  }

  private static FileHead fromFirstText(List<String> lines) {
    return new FileHead(lines.subList(new FileHead(lines).firstText(), lines.size()));
  }

  private static @Nullable Format choose(LineSource in, FileHead head) {
    Format named = Format.ofFileName(in.source).orElse(null);
    FormatDetector near = new FormatDetector(BY_START, head, named);
    if (near.best == named ? near.reaches(Strength.LAYOUT) : near.isSettledWithoutName(head)) {
      return near.best;
    }
    FileHead longHead = fromFirstText(in.longHead());
    FormatDetector far = new FormatDetector(BY_KEYWORD, longHead, null);
    Optional<UnreadFormats.Refusal> refusal = UnreadFormats.strongerThan(far.strongest, longHead);
    if (refusal.isPresent()
        && !(near.best == Format.CML && refusal.get().evidence().strength() != Strength.HEADER)) {
      throw new ReadException(in.source, 0, refusal.get().reason());
    }
    return far.strongest.isStrongerThan(near.strongest) ? far.best : near.best;
  }

  /** An output may quote another format's marker, and any XML has that of CML. */
  private boolean isSettledWithoutName(FileHead head) {
    if (strongest.strength() != Strength.MARKER) {
      return reaches(Strength.HEADER);
    }
    return best != Format.CML
        && !new FormatDetector(BY_KEYWORD, head, null).reaches(Strength.HEADER);
  }

  private boolean reaches(Strength strength) {
    return strongest.strength().compareTo(strength) >= 0;
  }
}
