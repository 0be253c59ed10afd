package dev.lpc.types;

import dev.lpc.ir.DataType;
import dev.lpc.ir.Size;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.ir.Variable;
import java.util.List;
import java.util.Optional;

/** Makes two types equal by solving unknowns. */
final class Unifier {
    private final ConstraintSolver solver;
    private final SizeEquations sizes;
    private final ShapeEquations shapes;
    private final PresumedVectors vectors;
    private final ListReadings lists;

    Unifier(ConstraintSolver solver, PresumedVectors vectors, ListReadings lists) {
        this.lists = lists;
        this.vectors = vectors;
        this.solver = solver;
        this.sizes = new SizeEquations(solver);
        this.shapes = new ShapeEquations(solver, sizes);
    }

    void shapes(Type left, Type right, Blame blame) {
        shapes.equate(left, right, blame);
    }

    void sizes(Size left, Size right, Blame blame) {
        sizes.equate(left, right, blame);
    }

    void types(Type left, Type right, Blame blame) {
        Type a = left.head();
        Type b = right.head();
        vectors.meet(a, b);
        if (a == b || bind(a, b, blame) || bind(b, a, blame)) return;
        if (a instanceof Type.Vector vector && b instanceof Type.Sum sum) {
            vector(vector.shape(), sum, blame);
        } else if (b instanceof Type.Vector vector && a instanceof Type.Sum sum) {
            vector(vector.shape(), sum, blame);
        } else if (lists.reconcile(a, b) || lists.reconcile(b, a)) {
            // Going on finds the other such uses in the same pass.
            solver.spoil();
        } else if (a instanceof Variable || a.getClass() != b.getClass()) {
            throw blame.failure();
        } else if (a instanceof Type.Data data && !data.type().equals(((Type.Data) b).type())) {
            throw blame.failure();
        } else if (a instanceof Type.Nat nat) {
            sizes(nat.bound(), ((Type.Nat) b).bound(), blame);
        } else {
            parts(a, b, blame);
        }
    }

    private void parts(Type a, Type b, Blame blame) {
        boolean ofShapes = a instanceof Type.Pauli || a instanceof Type.Clifford || a instanceof Type.Vector;
        List<Type> left = a.parts();
        List<Type> right = b.parts();
        for (int i = 0; i < left.size(); i++) {
            if (ofShapes || (i == 0 && a.is(DataType.PROCESS))) shapes(left.get(i), right.get(i), blame);
            else types(left.get(i), right.get(i), blame);
        }
    }

    private static boolean bind(Type target, Type value, Blame blame) {
        if (!(target instanceof Variable unknown && unknown.isUnknown())) return false;
        if (unknown.sort() == Sort.LINEAR && !Types.isLinear(value)) return false;
        if (value.mentions(unknown)) throw blame.failure();
        unknown.solve(value);
        return true;
    }

    /** The vectors of a shape are a sum: of two scalars for one qudit, else of the vectors of its two halves. */
    private void vector(Type shape, Type.Sum sum, Blame blame) {
        solver.ask(blame.span(), ConstraintSolver.Stage.SPLIT, () -> attemptVector(shape, sum, blame), () -> {
            boolean scalars = sum.first().isUnknown() && sum.second().isUnknown();
            Type halves = new Type.Tensor(solver.unknown(Sort.SHAPE), solver.unknown(Sort.SHAPE));
            shapes(shape, scalars ? Types.QUDIT : halves, blame);
            if (!attemptVector(shape, sum, blame)) throw blame.failure();
        });
    }

    private boolean attemptVector(Type shape, Type.Sum sum, Blame blame) {
        Optional<Type> known = Types.shapeOf(sum);
        if (known.isPresent()) {
            shapes(shape, known.get(), blame);
            return true;
        }
        if (ShapeFactors.same(shape, Types.QUDIT)
                || sum.parts().stream().anyMatch(part -> part.head().equals(Types.UNIT))) {
            shapes(shape, Types.QUDIT, blame);
            sum.parts().forEach(part -> types(part, Types.UNIT, blame));
            return true;
        }
        if (shape.isUnknown()) return false;
        Type.Tensor halves = ShapeFactors.halves(shape).orElseThrow(blame::failure);
        types(new Type.Vector(halves.first()), sum.first(), blame);
        types(new Type.Vector(halves.second()), sum.second(), blame);
        return true;
    }
}
