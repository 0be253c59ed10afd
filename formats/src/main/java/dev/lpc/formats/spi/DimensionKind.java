package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;

/** The classes of dimensions between which other tools change their phase gates. */
public enum DimensionKind {
    TWO,
    ODD_PRIME,
    ODD_COMPOSITE,
    EVEN_COMPOSITE;

    public static DimensionKind of(Dimension dimension) {
        int d = dimension.value();
        if (d % 2 == 0) {
            return d == 2 ? TWO : EVEN_COMPOSITE;
        }
        for (int factor = 3; factor * factor <= d; factor += 2) {
            if (d % factor == 0) {
                return ODD_COMPOSITE;
            }
        }
        return ODD_PRIME;
    }

    public boolean isComposite() {
        return this == ODD_COMPOSITE || this == EVEN_COMPOSITE;
    }
}
