package dev.lpc.synthesis.greedy;

/**
 * What a search takes for progress. A line has a weight, which is 0 once it is a single block on its own qubit. Taking
 * one off a weight w is worth {@code (w + offset)^-steepness × (1 - w / typical)^fade}, where {@code typical} is the
 * weight of a random line. So light lines count most.
 *
 * @param rankOne the weight of a block of rank 1
 * @param rankTwo the weight of a block of rank 2
 * @param away what a line weighs more if the block on its own qubit is zero, for the swap that it will need
 * @param halfway what it weighs more if that block has rank 1
 * @param leaders a move must join two blocks of one of this many lightest lines
 * @param watched moves are compared on this many lightest lines
 * @param bothSides whether moves act on both sides and the lines of both count, or moves on outputs lighten inputs
 */
record Shape(
        int rankOne,
        int rankTwo,
        int away,
        int halfway,
        double offset,
        double steepness,
        double fade,
        int leaders,
        int watched,
        boolean bothSides) {

    /** The weight of a line with these numbers of blocks, before its own block is looked at. */
    int weight(int nonZero, int invertible) {
        return rankOne * nonZero + (rankTwo - rankOne) * invertible - rankTwo;
    }

    /** What a line weighs more for its own block, given as one bit each for being non-zero and invertible. */
    int detour(int nonZero, int invertible) {
        return away + (halfway - away) * nonZero - halfway * invertible;
    }
}
