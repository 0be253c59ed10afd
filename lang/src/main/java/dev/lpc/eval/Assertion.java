package dev.lpc.eval;

import dev.lpc.algebra.Clifford;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Core;
import dev.lpc.ir.Primitive;

/** Runs an {@code assert}, and shows what a false one compared. */
final class Assertion {
    private final GlobalDefinitions library;
    private final CallMachine machine;

    Assertion(GlobalDefinitions library) {
        this.library = library;
        this.machine = library.machine();
    }

    void require(Core claim) {
        if (claim instanceof Core.Match both
                && both.isConditional()
                && isFalse(both.parts().get(2))) {
            both.parts().subList(0, 2).forEach(this::require);
        } else if (claim instanceof Core.Operation equation && equation.primitive() == Primitive.EQUAL) {
            requireEqual(
                    equation, equation.operands().get(0), equation.operands().get(1));
        } else if (!((RuntimeValue.Data) evaluate(claim)).isTrue()) {
            throw new DiagnosticException(Diagnostic.error(Kind.ASSERTION, claim.span(), "this assertion is false"));
        }
    }

    private static boolean isFalse(Core term) {
        return term instanceof Core.Construct constant && constant.constructor().equals(Constructor.FALSE);
    }

    private void requireEqual(Core equation, Core leftTerm, Core rightTerm) {
        RuntimeValue left = evaluate(leftTerm);
        RuntimeValue right = evaluate(rightTerm);
        if (Equality.equal(machine, equation.span(), left, right)) return;
        Diagnostic error = Diagnostic.error(Kind.ASSERTION, equation.span(), "the two sides of this assertion differ");
        if (left instanceof ProcessValue process) {
            ProcessComparison sides = new ProcessComparison(machine, equation.span(), process, (ProcessValue) right);
            throw new DiagnosticException(sides.explain(error, "the left side", "the right side")
                    .withHint(sides.repair().orElse(null)));
        }
        error = error.withNote("left:  " + Printer.brief(machine, left, leftTerm))
                .withNote("right: " + Printer.brief(machine, right, rightTerm));
        if (left instanceof CliffordValue one && right instanceof CliffordValue other) {
            error = error.labelled(difference(one.tableau(), other.tableau()));
        }
        throw new DiagnosticException(error);
    }

    private static String difference(Clifford left, Clifford right) {
        int row = 0;
        while (left.image(row).equals(right.image(row))) row++;
        return Clifford.rowName(row) + " goes to " + Printer.brief(left.image(row)) + " on the left and to "
                + Printer.brief(right.image(row)) + " on the right";
    }

    private RuntimeValue evaluate(Core term) {
        FrameLayout scope = new FrameLayout(null);
        Executable node = new ClosureCompiler(library, scope, "assert").translate(term);
        return node.eval(new Frame(scope, null));
    }
}
