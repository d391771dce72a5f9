package ilrlab.data;

/** What a data file turns out to hold: numbers, or delimited text whose reading depends on what it is for. */
public sealed interface Content permits Entries, Content.Delimited {
    /** {@code column} is the name of the one that was chosen, or empty. */
    record Delimited(String text, String column) implements Content {}
}
