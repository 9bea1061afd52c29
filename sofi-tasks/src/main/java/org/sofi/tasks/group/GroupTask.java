package org.sofi.tasks.group;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sofi.analysis.CharacterTable;
import org.sofi.analysis.ConjugacyClass;
import org.sofi.analysis.Correlation;
import org.sofi.analysis.FiniteGroup;
import org.sofi.analysis.InfiniteTable;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.Feed;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Transform;

/** Describes a group that is given by its name or by generators. It takes no sources. */
public final class GroupTask extends Task<GroupResult> {
  public static final Option<PointGroup> NAME =
      Option.of(
          "name",
          "NAME",
          "A Schoenflies name such as C2v, S4, Ih or Dinfh (or D*h, Dooh), in any case.",
          PointGroup.class,
          text -> OptionException.unlessLegal(() -> PointGroup.named(text)));
  public static final Option<Matrix3> GENERATORS =
      Option.of(
              "generators",
              "OP...",
              "Take the group that these generate: Cn:AXIS, Cn^p:AXIS, Sn:AXIS, sigma:NORMAL or i, with vectors as X,Y,Z (default: the group of NAME).",
              Matrix3.class,
              FiniteGroup::parse)
          .repeatable();
  public static final Option<String> REDUCE =
      Option.text(
          "reduce",
          "CHARACTERS",
          "Reduce a representation: a character for each class, in the order of the table, as in 4,1,0, or 3,1+2cos(phi),1 in an infinite group (default: none).");
  public static final Option<String> PRODUCT =
      Option.text(
          "product",
          "LABELS",
          "Reduce the direct product of two or more labels, as in E,E (default: none).");
  public static final Option<PointGroup> CORRELATE =
      Option.of(
          "correlate",
          "SUBGROUP",
          "Show what each label becomes in a subgroup (default: none).",
          PointGroup.class,
          PointGroup::named);

  /** A table grows with the square of its classes, and this many make about 30 MB. */
  private static final int MAX_CLASSES = 2100;

  /**
   * A correlation's work grows with the cube of the classes, and this order takes a few seconds.
   */
  private static final int MAX_CORRELATED_ORDER = 360;

  public GroupTask() {
    super("group", GroupResult.class, List.of(NAME, GENERATORS, REDUCE, PRODUCT, CORRELATE));
  }

  @Override
  protected Function<List<Source>, Feed<GroupResult>> prepare(Options options) {
    if (options.has(NAME) == options.has(GENERATORS)) {
      throw new OptionException(
          options.has(NAME)
              ? "NAME and --generators exclude each other"
              : "a group's NAME or --generators is needed");
    }
    return sources -> Feed.single(Place.NONE, context -> describe(options, context));
  }

  private static GroupResult describe(Options options, Context context) {
    Optional<FiniteGroup> generated =
        options.get(GENERATORS).map(any -> FiniteGroup.generatedBy(options.all(GENERATORS)));
    PointGroup name = options.get(NAME).orElseGet(() -> generated.orElseThrow().pointGroup());
    CharacterTable table = CharacterTable.of(name);
    FiniteGroup listed = generated.orElseGet(() -> FiniteGroup.of(table.sample()));
    boolean hasCharacters = table.classes().size() <= MAX_CLASSES;
    if (!hasCharacters) {
      if (options.has(REDUCE) || options.has(PRODUCT)) {
        throw new TaskException("--reduce and --product are limited to %s classes", MAX_CLASSES);
      }
      context.warn(
          Message.note(
              "the characters are left out, as there are more than %s classes; the library computes any of them",
              MAX_CLASSES));
    }
    List<OperationClasses> named = Lazy.list(() -> List.of(OperationClasses.of(listed)));
    return new GroupResult(
        name,
        name.order(),
        name.symmetryNumber(),
        name.isChiral(),
        name.isPolar(),
        listed.frame().transpose(),
        Lazy.list(() -> operations(listed, named.get(0).symbols())),
        Lazy.list(() -> columns(table.classes(), named.get(0).classes())),
        InfiniteTable.of(table).map(InfiniteTable::headings),
        Lazy.view(table.irreps().size(), k -> row(table, table.irreps().get(k), hasCharacters)),
        Lazy.list(listed::subgroups),
        options.get(REDUCE).map(typed -> REDUCE.check(() -> Reduction.of(table, typed))),
        options.get(PRODUCT).map(typed -> PRODUCT.check(() -> Product.of(table, typed))),
        options.get(CORRELATE).map(subgroup -> correlations(name, listed, subgroup)),
        table,
        listed);
  }

  private static List<Transform> operations(FiniteGroup group, List<String> symbols) {
    List<OperationLabel> labels = group.labels();
    List<Matrix3> matrices = group.matrices();
    return Lazy.view(
        labels.size(), k -> Transform.of(labels.get(k), symbols.get(k), matrices.get(k)));
  }

  private static List<GroupResult.Column> columns(
      List<ConjugacyClass> classes, List<ConjugacyClass> named) {
    return Lazy.view(
        classes.size(),
        k ->
            new GroupResult.Column(
                classes.get(k).name(),
                named.get(k).name(),
                classes.get(k).members().size(),
                classes.get(k).members()));
  }

  private static GroupResult.Row row(CharacterTable table, Irrep irrep, boolean hasCharacters) {
    return GroupResult.Row.of(
        table, irrep, hasCharacters ? Optional.of(irrep.characters()) : Optional.empty());
  }

  private static GroupResult.Correlations correlations(
      PointGroup group, FiniteGroup listed, PointGroup subgroup) {
    if (Math.max(group.n(), subgroup.n()) > MAX_CORRELATED_ORDER) {
      throw new TaskException(
          "a correlation table is limited to axes of order %s", MAX_CORRELATED_ORDER);
    }
    List<Correlation> ways = Correlation.of(group, subgroup);
    if (ways.isEmpty()) {
      throw new TaskException(
          "%s is no subgroup of %s, whose subgroups %s %s",
          subgroup,
          group,
          group.isFinite() ? "are" : "include",
          listed.subgroups().stream().map(PointGroup::name).collect(Collectors.joining(", ")));
    }
    return new GroupResult.Correlations(
        subgroup,
        ways.stream()
            .map(way -> new GroupResult.Way(way.classes(), way.frame().transpose(), way.rows()))
            .toList());
  }
}
