/**
 * Name resolution, type inference, elaboration to core terms, and the linearity check. Sugar has been removed by {@link
 * dev.lpc.syntax.Desugarer} before a rule sees a term.
 *
 * <p>Each typing rule of the paper is a method whose name starts with {@code rule}, with the rule in its comment. It checks
 * the types. Whether a variable is linear depends on types, so {@code Linearity} checks the contexts afterwards, on the
 * core term, with one method for each rule again. The symplectic condition is left to evaluation and to the prover.
 *
 * <ul>
 *   <li>{@code ReferenceRules}: C-var, L-var
 *   <li>{@code CaseRules}: C-let, L-let, C-case, L-Pauli-E, L-⊠-E
 *   <li>{@code Conversions}: C-const, L-C
 *   <li>{@code LiteralRules}: C-0, C-⊕
 *   <li>{@code ArithmeticRules}: C-+, C-·
 *   <li>{@code ClauseRules}: C-λ
 *   <li>{@code ApplicationRules}: C-app
 *   <li>{@code OperatorRules}: L-phase, L-⋆, L-pow
 *   <li>{@code InjectionRules}: L-⊠-I1, L-⊠-I2
 * </ul>
 *
 * <p>Four rules go beyond the paper. {@code ComputedSizes} makes any {@code Int} a size, as a variable that carries its term.
 * {@code CompositionRules} chooses what {@code .} composes. {@code ListReadings} makes a constant's brackets a list.
 * {@code ProcessRules} types {@code do}.
 */
@Internal
@NullMarked
package dev.lpc.types;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
