package org.sofi.tasks.result;

/**
 * A record whose components are the fields of an answer. {@link Field} says which types are fields.
 * A component of any other type, such as a {@code Symmetry}, is there for Java callers alone.
 */
public interface Data {
  /**
   * A record whose fields count as those of the record that holds it. In a list, it is a record.
   */
  interface Inline extends Data {}
}
