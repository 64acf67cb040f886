package stir.problem;

/** What a method returns: how it ended, and where. */
public record Outcome(Ending ending, Iterate iterate) {}
