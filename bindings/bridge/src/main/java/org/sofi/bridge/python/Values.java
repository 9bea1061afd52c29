package org.sofi.bridge.python;

import static org.sofi.bridge.python.Pickler.DICT;
import static org.sofi.bridge.python.Pickler.LIST;
import static org.sofi.bridge.python.Pickler.TUPLE;

import java.math.BigInteger;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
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
    } else if (value instanceof BigInteger count) {
      out.integer(count);
    } else if (value instanceof Number number) {
      out.number(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      out.truth(truth);
    } else if (value instanceof PointGroup group) {
      out.text(group.name());
    } else if (value instanceof Vector3 vector) {
      out.array(vector.toArray(), 3);
    } else if (value instanceof Matrix3) {
      out.array(doubles(new Object[] {value}, 9), 3, 3);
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
    int count = items.length;
    if (first instanceof Double) {
      out.array(doubles(items, 1), count);
    } else if (first instanceof Vector3) {
      out.array(doubles(items, 3), count, 3);
    } else if (first instanceof Matrix3) {
      out.array(doubles(items, 9), count, 3, 3);
    } else if (first instanceof Integer) {
      out.array(integers(items, 1), count);
    } else if (first instanceof Permutation one) {
      // Those of one list are of one structure, and so equally long.
      out.array(integers(items, one.size()), count, one.size());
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

  private static double[] doubles(@Nullable Object[] items, int width) {
    DoubleBuffer all = DoubleBuffer.allocate(items.length * width);
    for (Object item : items) {
      if (item instanceof Double number) {
        all.put(number);
      } else if (item instanceof Vector3 vector) {
        all.put(vector.x()).put(vector.y()).put(vector.z());
      } else if (item instanceof Matrix3 matrix) {
        all.put(matrix.row(0).toArray()).put(matrix.row(1).toArray()).put(matrix.row(2).toArray());
      }
    }
    return all.array();
  }

  private static int[] integers(@Nullable Object[] items, int width) {
    IntBuffer all = IntBuffer.allocate(items.length * width);
    for (Object item : items) {
      if (item instanceof Integer number) {
        all.put(number);
      } else if (item instanceof Permutation permutation) {
        all.put(permutation.toArray());
      }
    }
    return all.array();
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
