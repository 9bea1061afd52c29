package org.sofi.bridge.python;

import static org.sofi.bridge.python.Pickler.Container.DICT;
import static org.sofi.bridge.python.Pickler.Container.LIST;
import static org.sofi.bridge.python.Pickler.Container.TUPLE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Field;
import org.sofi.tasks.result.Lazy;

/**
 * Writes the value of any {@link Field} for Python, as {@code _records.py} reads it.
 *
 * <p>A record is a dictionary, and a list of numbers, vectors, matrices or permutations is one
 * array. A list of records is a tuple that holds a dictionary of its columns, where an empty tuple
 * stands for a field that is left out.
 */
record Values(Pickler out) {
  /** Writes the keys and values of a record's fields. */
  void fields(Data record) {
    for (Field field : Field.of(record.getClass())) {
      field(field.name(), field.in(record));
    }
  }

  /** Writes a key and its value, unless that is an empty {@link Optional}. */
  Values field(String name, @Nullable Object value) {
    if (!(value instanceof Optional<?> optional) || optional.isPresent()) {
      out.text(name);
      value(value);
    }
    return this;
  }

  void value(@Nullable Object value) {
    if (value == null) {
      out.none();
    } else if (value instanceof String text) {
      out.text(text);
    } else if (value instanceof Integer || value instanceof Long) {
      out.integer(((Number) value).longValue());
    } else if (value instanceof Number number) {
      out.number(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      out.truth(truth);
    } else if (value instanceof PointGroup group) {
      out.text(group.name());
    } else if (value instanceof Vector3 vector) {
      out.array(vector.toArray(), 3);
    } else if (value instanceof Matrix3 matrix) {
      out.doubles(3, 3);
      fill(matrix);
    } else if (value instanceof Permutation permutation) {
      value(permutation.toArray());
    } else if (value instanceof int[] numbers) {
      out.array(numbers, numbers.length);
    } else if (value instanceof double[] numbers) {
      out.array(numbers, numbers.length);
    } else if (value instanceof OptionalInt count) {
      value(count.isPresent() ? count.getAsInt() : null);
    } else {
      container(value);
    }
  }

  private void container(Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresentOrElse(this::value, () -> out.open().close(TUPLE));
    } else if (value instanceof Structure structure) {
      structure(structure);
    } else if (value instanceof List<?> list) {
      // A lazy list may compute an element each time that it is read.
      @Nullable Object[] items = new Object[list.size()];
      for (int k = 0; k < items.length; k++) {
        items[k] = list.get(k);
      }
      list(items);
    } else if (value instanceof Data record) {
      out.open();
      fields(record);
      out.close(DICT);
    } else {
      out.open();
      ((Map<?, ?>) value).forEach((key, each) -> field(key.toString(), each));
      out.close(DICT);
    }
  }

  private void list(@Nullable Object[] items) {
    Object first = areAlike(items) ? items[0] : null;
    if (startArray(first, items.length)) {
      fill(items);
    } else if (first instanceof Data record) {
      table(record.getClass(), items);
    } else {
      out.open();
      for (Object item : items) {
        value(item);
      }
      out.close(LIST);
    }
  }

  /** Returns false for items that are no numbers. The permutations of a list are equally long. */
  private boolean startArray(@Nullable Object first, int count) {
    if (first instanceof Double) {
      out.doubles(count);
    } else if (first instanceof Integer) {
      out.integers(count);
    } else if (first instanceof Vector3) {
      out.doubles(count, 3);
    } else if (first instanceof Matrix3) {
      out.doubles(count, 3, 3);
    } else if (first instanceof Permutation one) {
      out.integers(count, one.size());
    } else {
      return false;
    }
    return true;
  }

  private static boolean areAlike(@Nullable Object[] items) {
    Object first = items.length == 0 ? null : items[0];
    for (Object item : items) {
      if (first == null || item == null || item.getClass() != first.getClass()) {
        return false;
      }
    }
    return first != null;
  }

  @SuppressWarnings("NullAway") // The rows are alike, so none is null.
  private void table(Class<? extends Data> type, @Nullable Object[] rows) {
    out.open().open();
    @Nullable Object[] column = new Object[rows.length];
    for (Field field : Field.of(type)) {
      for (int row = 0; row < rows.length; row++) {
        column[row] = field.in((Data) rows[row]);
      }
      out.text(field.name());
      list(column);
    }
    out.close(DICT).close(TUPLE);
  }

  /** Puts the numbers of an array that has been started, and ends it. */
  private void fill(@Nullable Object... items) {
    for (Object item : items) {
      if (item instanceof Double number) {
        out.put(number.doubleValue());
      } else if (item instanceof Integer number) {
        out.put(number.intValue());
      } else if (item instanceof Vector3 vector) {
        put(vector);
      } else if (item instanceof Matrix3 matrix) {
        for (int row = 0; row < 3; row++) {
          put(matrix.row(row));
        }
      } else if (item instanceof Permutation permutation) {
        for (int atom = 0; atom < permutation.size(); atom++) {
          out.put(permutation.image(atom));
        }
      }
    }
    out.endArray();
  }

  private void put(Vector3 vector) {
    out.put(vector.x());
    out.put(vector.y());
    out.put(vector.z());
  }

  /** Writes the arguments of Python's {@code Structure}. */
  private void structure(Structure atoms) {
    out.open();
    field("species", Lazy.view(atoms.size(), atoms::species));
    field("positions", Lazy.positions(atoms));
    Cell cell = atoms.cell().orElse(null);
    if (cell != null) {
      field("cell", Matrix3.ofRows(cell.a(), cell.b(), cell.c()));
      field("pbc", List.of(cell.periodicA(), cell.periodicB(), cell.periodicC()));
    }
    if (atoms.vectors().size() + atoms.numbers().size() + atoms.texts().size() > 0) {
      field("vectors", atoms.vectors()).field("numbers", atoms.numbers());
      field("texts", atoms.texts());
    }
    out.close(DICT);
  }
}
