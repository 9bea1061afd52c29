package org.sofi.analysis.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.StructureType;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.core.Sofi;

class ProposalTest {
  private static final Sofi SOFI = Sofi.builder().build();
  private static final List<Template> TEMPLATES =
      List.of(
          Template.FCC,
          Template.HCP,
          Template.ICO,
          Template.BCC,
          Template.SC,
          Template.TETRAHEDRON);

  /** An atom in a shell that is turned, shaken, and folded part of the way to an icosahedron. */
  private static Structure shell(Template template, Random random) {
    double noise = 0.06 * random.nextDouble();
    double fold = random.nextBoolean() ? 0.11 * random.nextDouble() : 0;
    int way = random.nextInt(2);
    Matrix3 turn = Matrix3.rotation(gaussian(random), 6 * random.nextDouble());
    List<Vector3> points = new ArrayList<>(List.of(Vector3.ZERO));
    for (int k = 0; k < template.size(); k++) {
      Vector3 vertex = template.vertices[k];
      Vector3 across =
          template.vertices[template.foldings.length > 0 ? template.foldings[way][k] : k];
      Vector3 folded = vertex.plus(across.minus(vertex).times(fold));
      points.add(turn.apply(folded.plus(gaussian(random).times(noise))));
    }
    List<String> species = new ArrayList<>(Collections.nCopies(points.size(), "Cu"));
    // Half of the time the centre is unlike, and now and then a neighbour.
    species.set(random.nextInt(10) == 0 ? 3 : 0, random.nextBoolean() ? "Au" : "Cu");
    return Structure.of(species, points);
  }

  private static Vector3 gaussian(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  @Property(seed = "1", tries = 10, shrinking = ShrinkingMode.OFF)
  void aProposalThatHoldsIsTheAnswerOfThePlainSearch(@ForAll long seed) {
    Random random = new Random(seed);
    int held = 0;
    for (int trial = 0; trial < 90; trial++) {
      Template template = TEMPLATES.get(trial < 60 ? trial % 2 : trial % 6);
      Structure atoms = shell(template, random);
      Neighbourhood around =
          random.nextBoolean()
              ? new Neighbourhood(0, 2, 0)
              : new Neighbourhood(template.size(), 0, 0);
      Sofi sofi =
          around.search(
              SOFI.toBuilder()
                  .tolerance(0.02 + 0.4 * random.nextDouble())
                  .strict(trial % 7 == 0)
                  .build());
      Surroundings surroundings = new Surroundings(around.index(atoms));
      surroundings.moveTo(0);
      Proposal proposal = new Proposal(sofi, surroundings);
      if (proposal.holds(atoms, template.size(), around.hasCentre())) {
        held++;
        Symmetry plain = sofi.find(around.atoms(atoms, 0, surroundings.shell, template.size()));
        assertThat(surroundings.fit.template().group).isEqualTo(plain.group());
        assertThat(plain.warnings()).isEmpty();
        assertThat(proposal.deviation())
            .isCloseTo(plain.maxDeviation(), within(0.01 * sofi.tolerance()));
      }
    }
    assertThat(held).isGreaterThan(15);
  }

  @Test
  void anIcosahedronIsItsOwnType() {
    Surroundings surroundings =
        new Surroundings(new NearestAtoms(shell(Template.ICO, new Random(1)), 14, 0));
    surroundings.moveTo(0);
    assertThat(surroundings.type()).isEqualTo(StructureType.ICO);
  }
}
