package org.sofi.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Field;
import org.sofi.tasks.result.Outcome;
import scala.jdk.javaapi.CollectionConverters;

/** The schema and the rows of a task, which follow from the fields of its result. */
final class Columns {
  /** Spark's type for a Java type, and how to turn a value into what a Row takes. */
  private record Mapping(DataType type, Function<Object, @Nullable Object> convert) {
    static <T> Mapping of(DataType type, Class<T> from, Function<T, @Nullable Object> convert) {
      return new Mapping(type, value -> convert.apply(from.cast(value)));
    }

    @Nullable Object apply(@Nullable Object value) {
      Object held = value instanceof Optional<?> optional ? optional.orElse(null) : value;
      return held == null ? null : convert.apply(held);
    }
  }

  /** The columns of a record. */
  private record Struct(List<Field> fields, List<Mapping> mappings) {
    static Struct of(Class<? extends Data> type) {
      List<Field> fields = Field.of(type);
      return new Struct(fields, fields.stream().map(field -> mapping(field.type())).toList());
    }

    StructType after(StructType before) {
      StructType schema = before;
      for (int k = 0; k < fields.size(); k++) {
        schema = schema.add(fields.get(k).name(), mappings.get(k).type());
      }
      return schema;
    }

    List<@Nullable Object> values(@Nullable Data record) {
      List<@Nullable Object> values = new ArrayList<>(fields.size());
      for (int k = 0; k < fields.size(); k++) {
        values.add(record == null ? null : mappings.get(k).apply(fields.get(k).in(record)));
      }
      return values;
    }
  }

  private static final DataType VECTOR = createArrayType(DoubleType);
  private static final DataType INDICES = createArrayType(IntegerType);
  private static final Map<Class<?>, DataType> PLAIN =
      Map.of(
          String.class, StringType,
          Boolean.class, BooleanType,
          Integer.class, IntegerType,
          Long.class, LongType,
          Float.class, FloatType,
          Double.class, DoubleType);
  private static final Map<Class<?>, Mapping> CONVERTED =
      Map.of(
          BigDecimal.class, Mapping.of(DoubleType, BigDecimal.class, BigDecimal::doubleValue),
          BigInteger.class, Mapping.of(StringType, BigInteger.class, BigInteger::toString),
          OptionalInt.class, Mapping.of(IntegerType, OptionalInt.class, Columns::orNull),
          Vector3.class, Mapping.of(VECTOR, Vector3.class, Vector3::toArray),
          Matrix3.class, Mapping.of(createArrayType(VECTOR), Matrix3.class, Matrix3::toArray),
          Permutation.class, Mapping.of(INDICES, Permutation.class, Permutation::toArray),
          PointGroup.class, Mapping.of(StringType, PointGroup.class, PointGroup::name));

  private static final Struct HEAD = Struct.of(Outcome.Head.class);
  private static final Struct TAIL = Struct.of(Outcome.Tail.class);

  private final Struct result;
  private final boolean hasPlace;

  /** Rows of files start with their place, and those of a function only with the atoms. */
  Columns(Class<? extends Data> resultType, boolean hasPlace) {
    this.result = Struct.of(resultType);
    this.hasPlace = hasPlace;
  }

  StructType schema() {
    StructType head =
        hasPlace
            ? HEAD.after(new StructType()).add("line", LongType)
            : new StructType().add("atoms", IntegerType);
    return TAIL.after(result.after(head));
  }

  Row row(Outcome<?> outcome, Wording wording) {
    List<@Nullable Object> values = new ArrayList<>();
    if (hasPlace) {
      values.addAll(HEAD.values(outcome.head()));
      values.add(outcome.place().line() > 0 ? outcome.place().line() : null);
    } else {
      values.add(orNull(outcome.atoms()));
    }
    values.addAll(result.values(outcome.answer().orElse(null)));
    Outcome.Tail tail = outcome.tail(wording);
    if (tail.error().isEmpty() && tail.warnings().isEmpty()) {
      // In SQL, size(warnings) = 0 would not hold for a null.
      tail =
          new Outcome.Tail(
              tail.selectedAtoms(), Optional.of(List.of()), tail.notes(), tail.error());
    }
    values.addAll(TAIL.values(tail));
    return RowFactory.create(values.toArray());
  }

  /** A Row takes no Java collection, so lists become arrays, and maps those of Scala. */
  private static Mapping mapping(Type type) {
    if (type instanceof ParameterizedType container) {
      Type[] parts = container.getActualTypeArguments();
      Mapping item = mapping(parts[parts.length - 1]);
      if (container.getRawType() == List.class) {
        return new Mapping(createArrayType(item.type()), list -> array((List<?>) list, item));
      }
      if (container.getRawType() == Map.class) {
        return new Mapping(
            createMapType(StringType, item.type()), map -> map((Map<?, ?>) map, item));
      }
      return item;
    }
    Class<?> boxed = MethodType.methodType((Class<?>) type).wrap().returnType();
    DataType plain = PLAIN.get(boxed);
    if (plain != null) {
      return new Mapping(plain, value -> value);
    }
    Mapping converted = CONVERTED.get(boxed);
    if (converted != null) {
      return converted;
    }
    Struct struct = Struct.of(boxed.asSubclass(Data.class));
    return Mapping.of(
        struct.after(new StructType()),
        Data.class,
        record -> RowFactory.create(struct.values(record).toArray()));
  }

  private static Object array(List<?> list, Mapping item) {
    @Nullable Object[] array = new Object[list.size()];
    for (int k = 0; k < array.length; k++) {
      array[k] = item.apply(list.get(k));
    }
    return array;
  }

  private static Object map(Map<?, ?> map, Mapping item) {
    Map<String, @Nullable Object> converted = new LinkedHashMap<>();
    map.forEach((key, value) -> converted.put(key.toString(), item.apply(value)));
    return CollectionConverters.asScala(converted);
  }

  private static @Nullable Integer orNull(OptionalInt count) {
    return count.isPresent() ? count.getAsInt() : null;
  }
}
