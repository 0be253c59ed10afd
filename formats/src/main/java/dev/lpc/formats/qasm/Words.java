package dev.lpc.formats.qasm;

/** Wording that several messages share. */
final class Words {
    private Words() {}

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
