package org.sofi.io.internal.output;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.sofi.api.Cell;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.molecule.MolfileParser;
import org.sofi.io.internal.protein.PdbParser;
import org.sofi.io.internal.quantum.TurbomoleParser;
import org.sofi.io.internal.simulation.PoscarParser;
import org.sofi.io.internal.text.LineSource;
import org.sofi.io.internal.xyz.XyzParser;

/** The final structure in xtb's output, which is a file in the format that the input had. */
final class XtbStructure {
  private static final int MOST_BYTES = 1 << 28;

  private record Candidate(Evidence evidence, LineParser parser) {}

  private XtbStructure() {}

  static Printed read(LineSource in, Job job) {
    Printed printed = new Printed(in);
    Table.nextLine(in);
    long linesBefore = in.number;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    while (in.next() && !isAfterStructure(in) && text.size() < MOST_BYTES) {
      text.write(in.bytes, in.start, in.end - in.start);
      if (in.terminated) {
        text.write('\n');
      }
    }
    Structure structure = parse(text.toByteArray(), in.source, linesBefore);
    for (int atom = 0; atom < structure.size(); atom++) {
      printed.add(structure.species(atom), structure.position(atom));
      if (!job.changedMasses.isEmpty()) {
        double standard = Elements.mass(structure.species(atom)).orElse(1);
        printed.stated.put(atom, job.changedMasses.getOrDefault(atom, standard));
      }
    }
    if (structure.cell().isPresent()) {
      Cell cell = structure.cell().get();
      int periodic = cell.periodicC() ? 3 : cell.periodicB() ? 2 : 1;
      printed.edges.addAll(List.of(cell.a(), cell.b(), cell.c()).subList(0, periodic));
    }
    return printed;
  }

  private static boolean isAfterStructure(LineSource in) {
    return in.startsWith("Bond Distances") || in.startsWith("-----") || in.startsWith("|");
  }

  private static Structure parse(byte[] text, String source, long linesBefore) {
    FileHead head = new FileHead(new LineSource(new ByteArrayInputStream(text), source).longHead());
    LineSource in = new LineSource(new ByteArrayInputStream(text), source);
    in.skip(0, linesBefore);
    Candidate best =
        Stream.of(
                new Candidate(XyzParser.detect(head, false), new XyzParser(false)),
                new Candidate(TurbomoleParser.detect(head), new TurbomoleParser()),
                new Candidate(MolfileParser.detect(head), new MolfileParser()),
                new Candidate(PdbParser.detect(head), new PdbParser()),
                new Candidate(PoscarParser.detect(head), new PoscarParser()))
            .reduce((one, next) -> next.evidence.isStrongerThan(one.evidence) ? next : one)
            .orElseThrow();
    if (!best.evidence.isStrongerThan(Evidence.of(Evidence.Strength.FALLBACK))) {
      throw in.error("the final structure is in a format that is not read; give the file xtbopt");
    }
    FrameSplitter splitter = new FrameSplitter(in);
    best.parser.split(in, splitter);
    FrameBuilder frame = new FrameBuilder(source, linesBefore + 1, false);
    splitter.take(best.parser).body().parse(frame);
    return frame.build();
  }
}
