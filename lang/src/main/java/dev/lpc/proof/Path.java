package dev.lpc.proof;

import dev.lpc.proof.Symbol.Role;
import dev.lpc.term.Binder;
import dev.lpc.term.Core;

/**
 * A place in a definition, with what is known there.
 *
 * @param guard the truth value that says whether the place is reached
 */
record Path(Scope scope, Facts facts, Polynomial guard) {
    Path in(Scope inner) {
        return new Path(inner, facts, guard);
    }

    Path knowing(Facts more) {
        return new Path(scope, more, guard);
    }

    Path when(Polynomial condition) {
        return new Path(scope, facts, guard.times(condition));
    }

    Path into(Arm arm) {
        return in(arm.scope()).when(arm.reached());
    }

    /** With a variable that is an index below the count. */
    Path at(Binder binder, Polynomial index, Polynomial count) {
        return new Path(scope.given(binder, Value.exact(index)), facts.withIndex(index, count), guard);
    }

    /** Inside each branch of a case on parts. The part itself is not bound. */
    void forEachBranch(Core.CaseSplit node, BranchAction action) {
        Polynomial count = scope.measure(node.split().count());
        node.branches()
                .forEach((named, branch) ->
                        action.at(at(branch.index(), Polynomial.of(named), count), branch, Polynomial.of(named)));
        Core.Branch others = node.others();
        if (others == null) return;
        Polynomial index = scope.algebra.variable(others.index().name(), Role.INDEX);
        Facts unnamed = facts;
        for (long named : node.branches().keySet()) unnamed = unnamed.withNonzero(index.minus(Polynomial.of(named)));
        action.at(knowing(unnamed).at(others.index(), index, count), others, index);
    }

    /** What to do inside a branch. */
    @FunctionalInterface
    interface BranchAction {
        void at(Path inside, Core.Branch branch, Polynomial index);
    }
}
