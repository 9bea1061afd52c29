package org.sofi.tasks.message;

/** How a front end spells the parts of a message. The defaults are those of the command. */
public interface Wording {
  Wording COMMAND = new Wording() {};

  /**
   * Respells the options and commands in a piece of a message's template, where they stand as in
   * {@code --cutoff R} and {@code 'sofi local'}. Text from users never passes through here.
   */
  default String advice(String text) {
    return text;
  }

  /** Names an atom, frame or molecule that the user chose, given its index from 0. */
  default String chosen(String noun, long index) {
    return noun + " " + (index + 1);
  }

  /** Names a place, or returns empty text if it goes without saying. */
  default String place(Place place) {
    return place.toString();
  }
}
