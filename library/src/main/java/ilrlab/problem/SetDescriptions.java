package ilrlab.problem;

import ilrlab.description.Description;

/** From a set to its description, and back. */
final class SetDescriptions {
    private SetDescriptions() {}

    static Description of(ConvexSet set) {
        return set instanceof BuiltInSet ours
                ? ours.description()
                : Description.impossible("its set is written in Java");
    }

    static ConvexSet rebuilt(Description set) {
        return switch (set.kind()) {
            case "box" -> box(set);
            case "bounds" -> new Bounds(Components.rebuilt(set.part("low")), Components.rebuilt(set.part("high")));
            case "ball" -> new Ball(set.number("radius"));
            case "capped box" -> new CappedBox(box(set.part("box")), set.number("total"));
            case "halfspace" -> new HalfSpace(Components.rebuilt(set.part("normal")), set.number("bound"));
            case "simplex" -> new Simplex(set.number("low"), set.number("total"), set.flag("capped"));
            default -> throw new IllegalArgumentException("No set is of the kind " + set.kind());
        };
    }

    private static Box box(Description box) {
        return new Box(box.number("low"), box.number("high"));
    }
}
