package io.cellwright.model;

/** The six money terms of the objective. */
public record Costs(
        double maintenance,
        double operating,
        double interCellMoves,
        double subcontracting,
        double relocation,
        double purchase) {

    public static final Costs NONE = new Costs(0, 0, 0, 0, 0, 0);

    public double total() {
        return maintenance + operating + interCellMoves + subcontracting + relocation + purchase;
    }

    public Costs plus(Costs other) {
        return new Costs(
                maintenance + other.maintenance,
                operating + other.operating,
                interCellMoves + other.interCellMoves,
                subcontracting + other.subcontracting,
                relocation + other.relocation,
                purchase + other.purchase);
    }
}
