package org.sofi.io.internal.protein;

import org.sofi.io.ReadException;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.cif.CifReader;
import org.sofi.io.internal.crystal.CrystalCif;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.text.LineSource;

/** CIF, a data block at a time. A frame is a model of mmCIF, or a crystal. */
public final class MmcifParser implements FormatParser {

  private final CifReader blocks;

  public MmcifParser(LineSource in) {
    blocks = new CifReader(in);
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {

    while (frame.isEmpty() && blocks.hasNext()) {
      try {
        CifBlock block = blocks.next();
        if (block.isMacromolecular()) {
          MmcifModels.supply(block, in, frame);
        } else {
          frame.supply(block.line(), block.size(), new CrystalCif(block));
        }
      } catch (ReadException e) {
        frame.fail(e);
      }
    }
  }
}
