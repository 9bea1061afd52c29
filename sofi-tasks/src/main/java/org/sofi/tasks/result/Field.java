package org.sofi.tasks.result;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;

/**
 * One field of a {@link Data} record.
 *
 * <p>A field is a number, a truth value, a text, a {@link Vector3}, a {@link Matrix3} (its rows), a
 * {@link Permutation}, a {@link PointGroup} (its name) or another {@code Data}; or a list or map of
 * these. A {@link Supplier} of a value is worked out when it is read. An empty {@link Optional} is
 * a field that is left out, and an empty {@link OptionalInt} or a null is one that has no value.
 */
public final class Field {
  private static final Set<Class<?>> VALUES =
      Set.of(
          String.class,
          Boolean.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          OptionalInt.class,
          Vector3.class,
          Matrix3.class,
          Permutation.class,
          PointGroup.class);

  private static final Object[] NO_ARGUMENTS = {};

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return List.copyOf(fieldsOf(type, List.of()));
        }
      };

  /** The name as JSON has it, encoded once. */
  final byte[] quotedName;

  private final String name;
  private final Type type;
  private final boolean isSupplied;

  /** The accessors that lead to the value, through any inline records. */
  private final Method[] path;

  private Field(RecordComponent component, List<Method> path) {
    // These fields are named like keywords of Java.
    this.name =
        switch (component.getName()) {
          case "classIndex", "className" -> "class";
          case "isDefault" -> "default";
          default -> component.getName();
        };
    this.quotedName = ('"' + name + "\":").getBytes(US_ASCII);
    this.isSupplied = component.getType() == Supplier.class;
    this.type = valueType(component);
    this.path = path.toArray(new Method[0]);
  }

  /** Returns the fields of a record in order. */
  public static List<Field> of(Class<? extends Data> type) {
    return FIELDS.get(type);
  }

  private static List<Field> fieldsOf(Class<?> type, List<Method> before) {
    List<Field> fields = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      List<Method> path = new ArrayList<>(before);
      path.add(component.getAccessor());
      path.get(before.size()).setAccessible(true);
      Type held =
          component.getType() == Optional.class
              ? ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
              : component.getType();
      if (held instanceof Class<?> inline && Data.Inline.class.isAssignableFrom(inline)) {
        fields.addAll(fieldsOf(inline, path));
      } else if (isField(valueType(component))) {
        fields.add(new Field(component, path));
      }
    }
    return fields;
  }

  private static Type valueType(RecordComponent component) {
    return component.getType() == Supplier.class
        ? ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
        : component.getGenericType();
  }

  private static boolean isField(Type type) {
    if (type instanceof ParameterizedType container) {
      Type[] parts = container.getActualTypeArguments();
      return List.of(List.class, Map.class, Optional.class).contains(container.getRawType())
          && isField(parts[parts.length - 1]);
    }
    return type instanceof Class<?> plain
        && (plain.isPrimitive() || VALUES.contains(plain) || Data.class.isAssignableFrom(plain));
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** Tells whether reading the field may start work, as with a list. */
  public boolean isLazy() {
    return isSupplied || type.getTypeName().contains("List<");
  }

  /** Returns the value in a record, as the record holds it. */
  public @Nullable Object in(Data record) {
    try {
      Object value = record;
      for (Method accessor : path) {
        if (value instanceof Optional<?> inline) {
          if (inline.isEmpty()) {
            return inline;
          }
          value = inline.get();
        }
        value = accessor.invoke(value, NO_ARGUMENTS);
      }
      return isSupplied && value instanceof Supplier<?> supplier ? supplier.get() : value;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a record's accessor cannot fail", e);
    }
  }
}
