package dev.lpc.formats.qasm;

import dev.lpc.formats.text.Text;
import dev.lpc.process.NamedGate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The gates that need no definition. Most are written in OpenQASM, and a row is parsed only if a file uses it. */
final class StandardGates {

    /**
     * Each row has a gate's names, then its definition. Those without a body are made in {@link GateResolver}. Phases are
     * those of stdgates.inc, Qiskit and Braket.
     */
    private static final String TABLE = """
            U : (t, f, l)
            gphase : (t)
            x z h s sdg cx cz swap :
            id i : a { }
            u0 : (t) a { }
            y : a { z a; x a; gphase(pi/2); }
            si : a { sdg a; }
            t : a { U(0, 0, pi/4) a; }
            tdg ti : a { U(0, 0, -pi/4) a; }
            sx v : a { h a; s a; h a; }
            sxdg vi vdg : a { h a; sdg a; h a; }
            p u1 phase phaseshift : (t) a { U(0, 0, t) a; }
            rx : (t) a { U(t, -pi/2, pi/2) a; }
            ry : (t) a { U(t, 0, 0) a; }
            rz : (t) a { U(0, 0, t) a; gphase(-t/2); }
            u : (t, f, l) a { U(t, f, l) a; }
            u2 : (f, l) a { u3(pi/2, f, l) a; }
            u3 : (t, f, l) a { U(t, f, l) a; gphase(-(f + l)/2); }
            r prx u1q : (t, f) a { U(t, f - pi/2, pi/2 - f) a; }
            gpi : (f) a { U(pi, f, pi - f) a; }
            gpi2 : (f) a { r(pi/2, f) a; }
            cnot : a, b { cx a, b; }
            cy : a, b { sdg b; cx a, b; s b; }
            ch : a, b { ctrl @ h a, b; }
            cs : a, b { ctrl @ s a, b; }
            csdg : a, b { ctrl @ sdg a, b; }
            csx cv : a, b { ctrl @ sx a, b; }
            cp cu1 cphase cphaseshift : (t) a, b { ctrl @ p(t) a, b; }
            cphaseshift00 : (t) a, b { x a; cphaseshift10(t) a, b; x a; }
            cphaseshift01 : (t) a, b { negctrl @ p(t) a, b; }
            cphaseshift10 : (t) a, b { negctrl @ p(t) b, a; }
            crx : (t) a, b { ctrl @ rx(t) a, b; }
            cry : (t) a, b { ctrl @ ry(t) a, b; }
            crz : (t) a, b { ctrl @ rz(t) a, b; }
            cu3 : (t, f, l) a, b { ctrl @ U(t, f, l) a, b; }
            cu : (t, f, l, g) a, b { p(g) a; ctrl @ U(t, f, l) a, b; }
            rzz zz : (t) a, b { p(t) a; p(t) b; cp(-2*t) a, b; gphase(-t/2); }
            zz zzmax : a, b { rzz(pi/2) a, b; }
            rzx : (t) a, b { h b; rzz(t) a, b; h b; }
            rxx xx : (t) a, b { h a; rzx(t) a, b; h a; }
            ryy yy : (t) a, b { sx a; sx b; rzz(t) a, b; sxdg a; sxdg b; }
            rxxyyzz : (t, f, l) a, b { rxx(t) a, b; ryy(f) a, b; rzz(l) a, b; }
            xy : (t) a, b { rxx(-t/2) a, b; ryy(-t/2) a, b; }
            xx_plus_yy : (t, f) a, b { rz(f) a; xy(-t) a, b; rz(-f) a; }
            xx_minus_yy : (t, f) a, b { rz(-f) b; rxx(t/2) a, b; ryy(-t/2) a, b; rz(f) b; }
            ms : (f, g, t) a, b { rz(-f) a; rz(-g) b; rxx(t) a, b; rz(f) a; rz(g) b; }
            ms : (f, g) a, b { ms(f, g, pi/2) a, b; }
            iswap iswapmax : a, b { s a; s b; h a; cx a, b; cx b, a; h b; }
            pswap : (t) a, b { p(t) a; p(t) b; cp(-2*t) a, b; swap a, b; }
            dcx : a, b { cx a, b; cx b, a; }
            ecr : a, b { s a; sx b; cx a, b; x a; gphase(-pi/4); }
            bridge : a, b, c { cx a, c; }
            ccx ccnot : a, b, c { ctrl(2) @ x a, b, c; }
            ccz : a, b, c { ctrl(2) @ z a, b, c; }
            cswap : a, b, c { ctrl @ swap a, b, c; }
            rccx : a, b, c { h c; t c; cx b, c; tdg c; cx a, c; t c; cx b, c; tdg c; h c; }
            rc3x : a, b, c, d { h d; t d; cx c, d; tdg d; h d; cx a, d; t d; cx b, d; tdg d; \
            cx a, d; t d; cx b, d; tdg d; h d; t d; cx c, d; tdg d; h d; }
            c3x : a, b, c, d { ctrl(3) @ x a, b, c, d; }
            c3sqrtx : a, b, c, d { ctrl(3) @ sx a, b, c, d; }
            c4x : a, b, c, d, e { ctrl(4) @ x a, b, c, d, e; }
            """;

    /** The gates that a process has as one step, though they are several of ours or none. */
    static final Map<String, NamedGate> NAMED = Map.of(
            "id", NamedGate.I,
            "y", NamedGate.Y,
            "sx", NamedGate.SQRT_X,
            "sxdg", NamedGate.SQRT_X_DAG,
            "cy", NamedGate.CY,
            "iswap", NamedGate.ISWAP);

    /** The text of each definition, by its name and then its number of angles. */
    private final Map<String, NavigableMap<Integer, String>> rows = new HashMap<>();

    StandardGates() {
        for (String row : TABLE.lines().toList()) {
            String definition = row.substring(row.indexOf(':') + 1);
            int angles = definition.startsWith(" (")
                    ? definition.substring(0, definition.indexOf(')')).split(",", -1).length
                    : 0;
            for (String name : row.substring(0, row.indexOf(" :")).split(" ", -1)) {
                rows.computeIfAbsent(name, unused -> new TreeMap<>()).put(angles, definition);
            }
        }
    }

    boolean has(String name, int angles) {
        return forms(name).containsKey(angles);
    }

    /** The definition of a gate that the library {@link #has}, or null for a primitive. */
    QasmStatement.@Nullable GateDefinition definition(String name, int angles) {
        String row = forms(name).getOrDefault(angles, "");
        if (!row.endsWith("}")) return null;
        QasmLexer lexer = new QasmLexer(Text.of("library", "gate g" + row), comment -> {});
        return (QasmStatement.GateDefinition) new QasmParser(lexer, new QasmBudget()).next();
    }

    /** The definitions of a name by their numbers of angles. An unknown name has none. */
    NavigableMap<Integer, String> forms(String name) {
        return rows.getOrDefault(name, Collections.emptyNavigableMap());
    }

    Set<String> names() {
        return rows.keySet();
    }
}
